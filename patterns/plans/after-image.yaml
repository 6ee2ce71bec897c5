description: The look at gray that ends an image-sticking soak
steps:
  - name: after-image
    pattern: gray:128
    prompt: Does the checker linger on the gray? If so, fail it for image sticking
