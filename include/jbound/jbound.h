/* The front door of jbound for C, and for languages that call C. It gives the answers of
 * jbound/jbound.hpp, which states the limits. docs/manual/c.md says how to build with it.
 *
 *   jbound_answer* g = jbound_g("30030", NULL, NULL);
 *   if (jbound_status(g) == JBOUND_OK) puts(jbound_text(g, "upper"));      22
 *   jbound_free(g);
 *
 * A number that may be large is a string: digits, or an expression such as "97#/30". Each question
 * returns an answer, never NULL, and no exception leaves it. Any threads may ask at once. */
#ifndef JBOUND_JBOUND_H
#define JBOUND_JBOUND_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* As "major.minor.patch". */
const char* jbound_version(void);

/* ---- Answers ---- */

typedef struct jbound_answer jbound_answer;

enum {
  JBOUND_OK = 0,
  JBOUND_FAILED = 1,    /* memory or threads ran out, or two bounds contradict each other */
  JBOUND_BAD_INPUT = 2, /* an argument is NULL, no number, or outside the limits */
  JBOUND_INTERRUPTED = 3
};

int jbound_status(const jbound_answer* answer);

/* What went wrong, or "". Like every string here, it lasts as long as the answer. */
const char* jbound_message(const jbound_answer* answer);

/* The field of that name, or NULL if the answer has none. A list has spaces between its numbers. */
const char* jbound_text(const jbound_answer* answer, const char* field);

/* The same as a number; -1 if it is absent, is not one number, or does not fit. */
int64_t jbound_integer(const jbound_answer* answer, const char* field);

/* For NULL too. */
void jbound_free(jbound_answer* answer);

/* ---- Following and stopping a call ---- */

/* It may be NULL, and so may each member. They are called with `data`, in the caller's thread only.
 * They must return, and must not call jbound. */
typedef struct {
  void* data;
  int (*interrupt)(void* data); /* asked up to 100 times a second; not 0 ends the call */
  int (*enough)(void* data);    /* asked often by g; not 0 has it return the range so far */
  void (*begin)(void* data, const char* step);
  void (*reach)(void* data, double share); /* of that step, from 0 to 1 */
} jbound_watch;

/* ---- g(n) ---- */

/* It may be NULL, which is like all zeros. */
typedef struct {
  double seconds;        /* to narrow a range, or INFINITY; 0 for some seconds of counted work */
  const char* above;     /* M, to ask only whether g(n) > M: gives is_above, start and run */
  int with_run;          /* gives start and run */
  int with_longest_runs; /* gives least_start and run_count, where the effort is enough */
} jbound_g_options;

/* lower, upper, lower_source, upper_source, primes and cofactors; value if the two bounds meet. */
jbound_answer* jbound_g(const char* n, const jbound_g_options* options, const jbound_watch* watch);

/* The same for the product of primes, with commas or spaces between them. */
jbound_answer* jbound_g_of_primes(const char* primes, const jbound_g_options* options,
                                  const jbound_watch* watch);

/* upper and upper_source, for every n < x; most_primes. */
jbound_answer* jbound_g_below(const char* x, const jbound_watch* watch);

/* ---- h(k) and H(k): lower, upper, lower_source, upper_source; value if the two meet ---- */

jbound_answer* jbound_h(const char* k, const jbound_watch* watch);
jbound_answer* jbound_H(const char* k, const jbound_watch* watch);

/* ---- The differences between consecutive integers coprime to the first k primes ---- */

/* longest, gap_count, first_missing, missing and source. */
jbound_answer* jbound_gaps(int64_t k);

/* occurs, as 1 or 0; and if it does, left and right, which are such a pair. */
jbound_answer* jbound_gap_witness(int64_t k, int64_t gap);

/* ---- How many of m consecutive integers are coprime to the first k primes, or to n: value ---- */

jbound_answer* jbound_phi_lower(const char* m, const char* k, const jbound_watch* watch);
jbound_answer* jbound_phi_upper(const char* m, const char* k, const jbound_watch* watch);
jbound_answer* jbound_phi_count(const char* first, const char* m, const char* k,
                                const jbound_watch* watch);

jbound_answer* jbound_coprime_lower(const char* m, const char* n, const jbound_watch* watch);
jbound_answer* jbound_coprime_upper(const char* m, const char* n, const jbound_watch* watch);
jbound_answer* jbound_coprime_count(const char* first, const char* m, const char* n,
                                    const jbound_watch* watch);

/* ---- Searches by annealing ---- */

/* bound, start and residues. The program makes 4 attempts, with the seed 1. */
jbound_answer* jbound_covering(int64_t k, int64_t attempts, int64_t seed,
                               const jbound_watch* watch);

/* start, survivors and fewest. The program makes 8 attempts. */
jbound_answer* jbound_window(int64_t m, int64_t k, int64_t attempts, int64_t seed,
                             const jbound_watch* watch);

#ifdef __cplusplus
}
#endif

#endif
