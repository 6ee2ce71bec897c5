family: uniformity
look-for: All rings equally bright, with no tint or dim corner
layers:
  - fill: white
  - targets: [[1/2, 1/2]]
    profile-points: always
