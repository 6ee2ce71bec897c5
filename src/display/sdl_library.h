/* SDL2, loaded on use: linking it would slow every start on a board. */
#pragma once

#include <SDL.h>

#include "base/error.h"

/* clang-format off */
#define SDL_LIBRARY_FUNCTIONS(each) \
	each(ConvertPixels) each(CreateWindow) each(DestroyWindow) each(GetCurrentVideoDriver) \
	each(GetDisplayUsableBounds) each(GetError) each(GetModState) each(GetWindowSize) \
	each(GetWindowSurface) each(PollEvent) each(SetHint) each(SetWindowSize) each(SetWindowTitle) \
	each(ShowWindow) each(StartTextInput) each(UpdateWindowSurface) each(VideoInit) \
	each(VideoQuit)
/* NOLINTNEXTLINE(bugprone-macro-parentheses): a member's name */
#define SDL_LIBRARY_MEMBER(name) __typeof__(SDL_##name) *name;
/* clang-format on */

struct sdl_library {
	void *handle;
	SDL_LIBRARY_FUNCTIONS(SDL_LIBRARY_MEMBER)
};

/* Loads it and connects to the desktop. */
bool sdl_library_open(struct sdl_library *sdl, struct error *error);
void sdl_library_close(struct sdl_library *sdl);
