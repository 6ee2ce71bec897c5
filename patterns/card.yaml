family: wiring
look-for: Colours match their names, TOP LEFT is top left, and the border is whole
layers:
  - fill: gray:64
  - {grid: gray:128, spacing: 10%}

  # Ovals mean that the picture is stretched.
  - rings: [[7.5%, 50%], [92.5%, 50%]]
    diameter: 12%
    outline: 0.4%
    color: white

  - {rectangle: black, left: 15%, right: 15%, top: 13%, bottom: 13%}
  - {text: $width × $height, left: 17%, right: 17%, top: 15%, height: 13%, size: 10%, bold: true}
  - cells: [white, yellow, cyan, green, magenta, red, blue]
    left: 17%
    right: 17%
    top: 30%
    height: 22%
  - text: [WHITE, YELLOW, CYAN, GREEN, MAGENTA, RED, BLUE]
    left: 17%
    right: 17%
    top: 52%
    height: 7%
    size: 3.6%
  - cells: [0, 17, 34, 51, 68, 85, 102, 119, 136, 153, 170, 187, 204, 221, 238, 255]
    left: 17%
    right: 17%
    top: 60%
    height: 7%
  - {ramp: [black, white], left: 17%, right: 17%, top: 67%, height: 7%}

  # Single pixels blur or shimmer if the picture is scaled or the clock is wrong.
  - {tile: [white, black], left: 17%, width: 21%, top: 77%, height: 7%}
  - {tile: [[white, black], [black, white]], width: 21%, top: 77%, height: 7%}
  - {tile: [[white], [black]], right: 17%, width: 21%, top: 77%, height: 7%}
  - {rectangle: white, left: 15%, right: 15%, top: 13%, bottom: 13%, outline: 0.3%}

  # One marked corner shows a mirrored or turned picture.
  - {rectangle: yellow, left: 0, top: 0, width: 20%, height: 10%}
  - {text: TOP LEFT, left: 1%, top: 0, width: 18%, height: 10%, color: black, bold: true}

  # The dark line sets the border off, so that one lost row or column shows.
  - {rectangle: black, outline: 3px}
  - {rectangle: white, outline: 1px}
