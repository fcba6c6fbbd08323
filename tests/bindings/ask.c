/* Answers the questions of agreement.py through <jbound/jbound.h>: a line for each line. */
#include <jbound/jbound.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { kMostWords = 4 };

static int64_t number(const char* text) {
  return strtoll(text, NULL, 10);
}

/* Sets `fields` to the names of those that are compared. */
static jbound_answer* ask(const char* name, char* const* a, const char** fields) {
  *fields = "value";
  if (strcmp(name, "phi_lower") == 0) return jbound_phi_lower(a[0], a[1], NULL);
  if (strcmp(name, "phi_upper") == 0) return jbound_phi_upper(a[0], a[1], NULL);
  if (strcmp(name, "phi_count") == 0) return jbound_phi_count(a[0], a[1], a[2], NULL);
  if (strcmp(name, "coprime_lower") == 0) return jbound_coprime_lower(a[0], a[1], NULL);
  if (strcmp(name, "coprime_upper") == 0) return jbound_coprime_upper(a[0], a[1], NULL);
  if (strcmp(name, "coprime_count") == 0) return jbound_coprime_count(a[0], a[1], a[2], NULL);
  *fields = "lower upper";
  if (strcmp(name, "h") == 0) return jbound_h(a[0], NULL);
  if (strcmp(name, "H") == 0) return jbound_H(a[0], NULL);
  *fields = "upper";
  if (strcmp(name, "g_below") == 0) return jbound_g_below(a[0], NULL);
  *fields = "gap_count first_missing missing";
  if (strcmp(name, "gaps") == 0) return jbound_gaps(number(a[0]));
  if (strcmp(name, "gap_witness") == 0) {
    jbound_answer* answer = jbound_gap_witness(number(a[0]), number(a[1]));
    *fields = jbound_integer(answer, "occurs") == 1 ? "left right" : "";
    return answer;
  }
  *fields = "bound start";
  if (strcmp(name, "covering") == 0) return jbound_covering(number(a[0]), 4, 1, NULL);
  *fields = "start survivors fewest";
  if (strcmp(name, "window") == 0) return jbound_window(number(a[0]), number(a[1]), 8, 1, NULL);
  *fields = "is_above";
  const jbound_g_options above = {.above = a[1]};
  if (strcmp(name, "g_above") == 0) return jbound_g(a[0], &above, NULL);
  *fields = "lower upper start run least_start run_count";
  const jbound_g_options all = {.with_run = 1, .with_longest_runs = 1};
  return (strcmp(name, "g") == 0 ? jbound_g : jbound_g_of_primes)(a[0], &all, NULL);
}

int main(void) {
  static char line[1 << 16];
  while (fgets(line, sizeof line, stdin) != NULL) {
    char* words[kMostWords] = {strtok(line, "\t\n")};
    for (int i = 1; i < kMostWords; ++i) words[i] = strtok(NULL, "\t\n");
    const char* fields = NULL;
    jbound_answer* answer = ask(words[0], words + 1, &fields);
    if (jbound_status(answer) == JBOUND_OK) {
      char field[32];
      for (int size = 0; sscanf(fields, "%31s%n", field, &size) == 1; fields += size) {
        const char* text = jbound_text(answer, field);
        printf("%s ", text != NULL ? text : "None");
      }
    } else if (jbound_status(answer) == JBOUND_BAD_INPUT) {
      printf("refused: %s", jbound_message(answer));
    }
    puts("");
    jbound_free(answer);
  }
  return 0;
}
