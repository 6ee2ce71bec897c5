# What Formike's incoming inspection standards share. Clauses are those of the
# "Inspection Specifications" at the end of each datasheet.
viewing:
  Distance:     {is: 35 ± 5 cm,                    clause: 3.2}
  Angle:        {is: perpendicular to the surface, clause: 3.3}
  Time:         {is: at most 20 s,                 clause: 3.4}
  Illumination: {is: 300 to 700 lux,               clause: 3.1}
  Temperature:  {is: 25 ± 5 °C,                    clause: 3.1}
  Humidity:     {is: 65 ± 5 % RH,                  clause: 3.1}

kinds:
  # The table of 7.1 numbers its rows 5.1.1 to 5.1.3.
  no-display:        {clause: 7.1, class: major}
  abnormal-display:  {clause: 7.1, class: major}
  short-circuit:     {clause: 7.1, class: major}
  line-defect:       {clause: 7.1, class: major}
  missing-component: {clause: 7.1, class: major}
  glass-crack:       {clause: 7.1, class: major}

  # 7.2 lists dots among the minor defects.
  bright-dot: {class: minor}
  dark-dot:   {class: minor}
