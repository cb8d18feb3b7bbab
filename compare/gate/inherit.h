/* The keys of a gate: its own, those that it takes through `like`, and those of the chosen option. */
#ifndef SESSILE_COMPARE_GATE_INHERIT_H
#define SESSILE_COMPARE_GATE_INHERIT_H

#include "compare/gate/gate.h"
#include "compare/measure/merged_keys.h"

/* Set the entries' file, and leave the rest zero. Tells the validation if it found its option. */
bool sessile_gate_entries(SessileEntries *entries, const SessileIniSection *section,
                          SessileValidation *validation, SessileError *error);

#endif
