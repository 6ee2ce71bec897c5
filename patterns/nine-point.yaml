family: uniformity
look-for: All nine rings equally bright, with no tint or dim corner
layers:
  - fill: white
  - targets: [
      [1/6, 1/6], [1/2, 1/6], [5/6, 1/6],
      [1/6, 1/2], [1/2, 1/2], [5/6, 1/2],
      [1/6, 5/6], [1/2, 5/6], [5/6, 5/6]]
    profile-points: true
