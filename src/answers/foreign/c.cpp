// The functions of jbound/jbound.h.
#include <memory>

#include "outcome.hpp"
#include "text/number_list.hpp"
#include "text/text.hpp"

struct jbound_answer : jbound::foreign::Outcome {
  std::map<std::string, std::string, std::less<>> texts = {};
};

namespace jbound::foreign {
namespace {

/// The answer when there is no memory for another. It is never freed.
jbound_answer no_memory{{JBOUND_FAILED, "out of memory"}};

struct AsText {
  std::string operator()(const BigInt& number) const { return number.get_str(); }
  std::string operator()(const std::string& text) const { return text; }
  std::string operator()(const std::vector<BigInt>& list) const { return list_text(list, " "); }
};

Watch watch_of(const jbound_watch* from) {
  Watch watch;
  if (from == nullptr) return watch;
  if (from->interrupt != nullptr)
    watch.interrupt = [=] { return from->interrupt(from->data) != 0; };
  if (from->begin != nullptr) {
    watch.begin = [=](const std::string& step) { from->begin(from->data, step.c_str()); };
  }
  if (from->reach != nullptr) watch.reach = [=](double share) { from->reach(from->data, share); };
  return watch;
}

/// All that can throw is done in here, so the query is made in here too.
jbound_answer* answer(const jbound_watch* watch, const auto& query) noexcept try {
  auto answer = std::make_unique<jbound_answer>();
  static_cast<Outcome&>(*answer) = outcome_of([&] { return ask(query(), watch_of(watch)); });
  for (const auto& [name, field] : answer->fields)
    answer->texts[name] = std::visit(AsText(), field);
  return answer.release();
} catch (...) {
  return &no_memory;
}

std::string argument(const char* text) {
  if (text == nullptr) throw InputError("an argument is NULL");
  return text;
}

std::string argument(std::int64_t number) {
  return std::to_string(number);
}

jbound_answer* answer_to(const char* function, const jbound_watch* watch, auto... arguments) {
  return answer(watch, [&] { return Query{function, {argument(arguments)...}}; });
}

Query with_options(Query query, const jbound_g_options* options, const jbound_watch* watch) {
  if (watch != nullptr && watch->enough != nullptr) {
    query.options.enough = [=] { return watch->enough(watch->data) != 0; };
  }
  if (options == nullptr) return query;
  if (options->seconds != 0) query.options.seconds = options->seconds;
  if (options->above != nullptr) query.above = options->above;
  query.options.with_run = options->with_run != 0;
  query.options.with_longest_runs = options->with_longest_runs != 0;
  return query;
}

}  // namespace
}  // namespace jbound::foreign

namespace foreign = jbound::foreign;

const char* jbound_version() {
  return jbound::version();
}

int jbound_status(const jbound_answer* answer) {
  return answer != nullptr ? answer->status : JBOUND_BAD_INPUT;
}

const char* jbound_message(const jbound_answer* answer) {
  return answer != nullptr ? answer->message.c_str() : "the answer is NULL";
}

const char* jbound_text(const jbound_answer* answer, const char* field) {
  if (answer == nullptr || field == nullptr) return nullptr;
  const auto found = answer->texts.find(field);
  return found != answer->texts.end() ? found->second.c_str() : nullptr;
}

int64_t jbound_integer(const jbound_answer* answer, const char* field) {
  if (jbound_text(answer, field) == nullptr) return -1;
  const auto* number = std::get_if<jbound::BigInt>(&answer->fields.find(field)->second);
  return number != nullptr && number->fits_slong_p() ? number->get_si() : -1;
}

void jbound_free(jbound_answer* answer) {
  if (answer != &foreign::no_memory) delete answer;
}

jbound_answer* jbound_g(const char* n, const jbound_g_options* options, const jbound_watch* watch) {
  return foreign::answer(watch, [&] {
    return foreign::with_options({"g", {foreign::argument(n)}}, options, watch);
  });
}

jbound_answer* jbound_g_of_primes(const char* primes, const jbound_g_options* options,
                                  const jbound_watch* watch) {
  return foreign::answer(watch, [&] {
    const auto items = jbound::spaced_items(jbound::split(foreign::argument(primes), ","));
    return foreign::with_options({"g_of_primes", items}, options, watch);
  });
}

jbound_answer* jbound_g_below(const char* x, const jbound_watch* watch) {
  return foreign::answer_to("g_below", watch, x);
}

jbound_answer* jbound_h(const char* k, const jbound_watch* watch) {
  return foreign::answer_to("h", watch, k);
}

jbound_answer* jbound_H(const char* k, const jbound_watch* watch) {
  return foreign::answer_to("H", watch, k);
}

jbound_answer* jbound_gaps(int64_t k) {
  return foreign::answer_to("gaps", nullptr, k);
}

jbound_answer* jbound_gap_witness(int64_t k, int64_t gap) {
  return foreign::answer_to("gap_witness", nullptr, k, gap);
}

jbound_answer* jbound_phi_lower(const char* m, const char* k, const jbound_watch* watch) {
  return foreign::answer_to("phi_lower", watch, m, k);
}

jbound_answer* jbound_phi_upper(const char* m, const char* k, const jbound_watch* watch) {
  return foreign::answer_to("phi_upper", watch, m, k);
}

jbound_answer* jbound_phi_count(const char* first, const char* m, const char* k,
                                const jbound_watch* watch) {
  return foreign::answer_to("phi_count", watch, first, m, k);
}

jbound_answer* jbound_coprime_lower(const char* m, const char* n, const jbound_watch* watch) {
  return foreign::answer_to("coprime_lower", watch, m, n);
}

jbound_answer* jbound_coprime_upper(const char* m, const char* n, const jbound_watch* watch) {
  return foreign::answer_to("coprime_upper", watch, m, n);
}

jbound_answer* jbound_coprime_count(const char* first, const char* m, const char* n,
                                    const jbound_watch* watch) {
  return foreign::answer_to("coprime_count", watch, first, m, n);
}

jbound_answer* jbound_covering(int64_t k, int64_t attempts, int64_t seed,
                               const jbound_watch* watch) {
  return foreign::answer_to("covering", watch, k, attempts, seed);
}

jbound_answer* jbound_window(int64_t m, int64_t k, int64_t attempts, int64_t seed,
                             const jbound_watch* watch) {
  return foreign::answer_to("sparse_window", watch, m, k, attempts, seed);
}
