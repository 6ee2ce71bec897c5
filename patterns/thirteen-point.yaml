family: uniformity
look-for: All thirteen rings equally bright, with no tint or dim corner
layers:
  - fill: white
  - targets: [
      [10%, 10%], [50%, 10%], [90%, 10%],
      [25%, 25%], [75%, 25%],
      [10%, 50%], [50%, 50%], [90%, 50%],
      [25%, 75%], [75%, 75%],
      [10%, 90%], [50%, 90%], [90%, 90%]]
    profile-points: true
