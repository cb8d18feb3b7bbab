/* run.json: what a result folder says about the run that made it. */
#ifndef SESSILE_CORE_RUN_RECORD_H
#define SESSILE_CORE_RUN_RECORD_H

#include "core/result.h"
#include "core/solver.h"

/* It owns no memory. */
typedef struct {
    char solver[64], fingerprint[128];
    char version[128];                   /* only when read: a record is written with this build's */
    SessileCase setup;                   /* as planned */
    char cause[SESSILE_MESSAGE_SIZE];    /* why the run ended early, or empty */
    char warnings[SESSILE_MESSAGE_SIZE]; /* a line each */
    char notes[SESSILE_MESSAGE_SIZE];    /* from the reader of another program's output, a line each */
    bool finished;
    bool reproducible; /* false once a resume has changed the solver's source or an output interval */
    double time;       /* that the run has reached */
    double wall_seconds, processor_seconds; /* over all resumes; the second also over all threads and ranks */
    int32_t threads, ranks, resumes;
} SessileRecord;

/* The cause of a run that was told to stop starts so. */
#define SESSILE_STOPPED "stopped"

/* Adds a warning of one line. False if the record has it already. */
bool sessile_record_warn(SessileRecord *record, const char *warning);

/* Whether the run ended early, and was not told to. */
bool sessile_record_failed(const SessileRecord *record);

/* The JSON text, or NULL; the caller frees it. */
char *sessile_record_format(const SessileRecord *record, const SessilePlan *plan, SessileError *error);

/* The folder is where the record's start profile is, if it has one. */
bool sessile_record_parse(SessileRecord *record, const char *text, const char *folder, SessileError *error);

/* The run.json of a folder. */
bool sessile_record_read(SessileRecord *record, const char *folder, SessileError *error);

/* Gives a result the solver, the state, the warnings and the notes of its folder's run.json, if there is one.
 * Another program may have written that file, so nothing else is asked of it. */
bool sessile_record_read_state(SessileResult *result, const char *folder, SessileError *error);

#endif
