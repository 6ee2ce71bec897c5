# Whatever is connected, at its preferred mode, judged by eye.
panel: Any panel
