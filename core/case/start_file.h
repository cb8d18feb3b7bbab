/* A drop's first shape, from a user's file. */
#ifndef SESSILE_CORE_CASE_START_FILE_H
#define SESSILE_CORE_CASE_START_FILE_H

#include "core/case.h"
#include "core/profile.h"

/* The meridian in drop.profile, or the last of several, after sessile_start_file_prepare. The caller frees
 * it. */
bool sessile_start_file_read(const SessileCase *setup, SessileProfile *profile, SessileError *error);

/* Drops repeated points and turns the meridian to run from the top. Refuses one that is not a simple curve
 * from axis to axis, clear of the wall, with a volume within 1% of 4 pi / 3. With a contact line it
 * must end on the wall instead, and in the plane enclose the area pi. Without a wall, moves its centre
 * of volume to z = 0. It never rescales. */
bool sessile_start_file_prepare(SessileProfile *profile, const SessileCase *setup, SessileError *error);

#endif
