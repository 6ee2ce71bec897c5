# What every profile starts from. A profile adds its datasheet's clauses and classes.
depth: 8

kinds:
  # One of these fails any panel.
  no-display:
    label: No display
    rule: reject
    class: &major {assumed: major, why: the datasheet names no class}
  abnormal-display:  {label: Abnormal display,  rule: reject, class: *major}
  line-defect:       {label: Dead or lit line,  rule: reject, class: *major}
  short-circuit:     {label: Short circuit,     rule: reject, class: *major}
  missing-component: {label: Missing component, rule: reject, class: *major, sought: surface}
  glass-crack:       {label: Cracked glass,     rule: reject, class: *major, sought: surface}

  # With no rule, these are for review unless the operator fails the unit for one.
  bright-dot:
    label: Bright dot
    shape: dot
    class: &minor {assumed: minor, why: the datasheet names no class}
  dark-dot:          {label: Dark dot,            shape: dot,   class: *minor}
  spot:              {label: Spot,                shape: round, class: *minor}
  line:              {label: Line,                shape: line,  class: *minor}
  mura:              {label: Mura (cloudy patch), shape: patch, class: *minor}
  uneven-brightness: {label: Uneven brightness,   class: *major}
  low-contrast:      {label: Low contrast,        class: *major}
  slow-response:     {label: Slow response,       class: *major}
  image-sticking:    {label: Image sticking,      class: *minor}
  other:             {label: Other defect,        shape: patch, class: *minor, sought: [patterns, surface]}
