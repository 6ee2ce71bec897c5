family: uniformity
look-for: All five rings equally bright, with no tint or dim corner
layers:
  - fill: white
  - targets: [
      [1/4, 1/4], [3/4, 1/4],
      [1/2, 1/2],
      [1/4, 3/4], [3/4, 3/4]]
    profile-points: true
