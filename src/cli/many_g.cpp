#include "many_g.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

#include "activity.hpp"
#include "commands.hpp"
#include "front/questions.hpp"
#include "g_answers.hpp"
#include "json_number.hpp"
#include "output.hpp"
#include "text/number_list.hpp"
#include "text/text.hpp"
#include "text/text_file.hpp"

namespace jbound {
namespace {

constexpr std::size_t kMostLineBytes = 100'000'000;

/// One N, or a range of them.
struct Item {
  explicit Item(const std::string& text) {
    const std::size_t dots = text.find("..");
    first = parse_n(text.substr(0, dots));
    last = first.value;
    if (dots == std::string::npos) return;
    if (text[dots + 2] == '.' || (last = parse_n(text.substr(dots + 2)).value) < first.value) {
      throw InputError(fmt::format("'{}' is no range A..B with A <= B", excerpt(text)));
    }
  }

  Expression first;
  BigInt last;
};

/// The next bytes of stdin; none at its end. No progress is shown while it waits.
std::string more_input() {
  const auto paused = Progress::pause();
  std::string bytes(1 << 16, '\0');
  for (pollfd input{STDIN_FILENO, POLLIN, 0};; poll(&input, 1, -1)) {
    const ssize_t size = read(STDIN_FILENO, bytes.data(), bytes.size());
    if (size >= 0) return bytes.substr(0, size);
    if (errno != EINTR && errno != EAGAIN) {
      throw InputError("cannot read stdin: " + std::generic_category().message(errno));
    }
  }
}

/// Lines wait in a buffer only while the next come quickly.
class ManyN {
 public:
  ManyN(const GOptions& options, bool as_json) : options_(options), as_json_(as_json) {}

  void answer(const std::vector<Item>& items) {
    for (const Item& item : items) all_ += BigInt(item.last - item.first.value + 1).get_d();
    for (const Item& item : items) answer(item);
    flush();
  }

  void answer_stdin() {
    LineCutter cutter;
    for (std::string bytes; !(bytes = more_input()).empty(); flush()) {
      for (const std::string& line : cutter.take(bytes)) answer_line(line);
      if (cutter.rest().size() > kMostLineBytes) {
        throw InputError(fmt::format("line {} is over 100 MB", lines_ + 1));
      }
    }
    answer_line(cutter.rest());
    flush();
  }

  [[nodiscard]] int status() const { return has_refused_ ? kBadInput : kDone; }

 private:
  using Clock = std::chrono::steady_clock;

  /// A line is taken whole or not at all, so that "Table 2" is not read as 2.
  void answer_line(const std::string& text) {
    ++lines_;
    try {
      const NumberList::Line line = list_.read(text);
      const std::vector<Item> items(line.items.begin(), line.items.end());
      for (const std::string& doubt : line.doubts) say(fmt::format("line {}: {}", lines_, doubt));
      for (const Item& item : items) answer(item);
    } catch (const InputError& error) {
      say(fmt::format("line {}: {}", lines_, error.what()));
      has_refused_ = true;
    }
  }

  void answer(const Item& item) {
    answer(item.first);
    for (Expression n{item.first.value + 1, {}}; n.value <= item.last; ++n.value) answer(n);
  }

  void answer(const Expression& n) {
    const bool may_take_long = !n.value.fits_ulong_p();
    if (may_take_long || Clock::now() > due_) flush();
    const GAnswer found = g_of_parsed(n, options_, {});
    ++done_;
    if (as_json_) {
      buffer_ += g_json({{"n", json_of(n.value)}}, found, options_, -1);
      return;
    }
    const std::string digits = n.value.get_str();
    buffer_.append(digits).append(" ").append(g_words(found, options_)).append("\n");
    if (const auto citation = g_citation(found)) say(excerpt(digits) + ": " + *citation);
  }

  void say(const std::string& text) {
    flush();
    remark(text);
  }

  void flush() {
    print(buffer_);
    buffer_.clear();
    if (all_ > 0) reach(done_ / all_);
    due_ = Clock::now() + std::chrono::milliseconds(20);
  }

  const GOptions& options_;
  bool as_json_;
  NumberList list_;
  Int lines_ = 0;
  bool has_refused_ = false;
  double done_ = 0;
  double all_ = 0;  // how many N there are, if that is known
  std::string buffer_;
  Clock::time_point due_;
};

std::vector<Item> items_of(const std::vector<std::string>& arguments) {
  if (std::ranges::count(arguments, "-") > 0) {
    throw InputError("- reads N from stdin, and stands alone; put an expression in quotes");
  }
  return {arguments.begin(), arguments.end()};
}

}  // namespace

bool are_many_n(const std::vector<std::string>& arguments) {
  return arguments.size() > 1 || std::ranges::any_of(arguments, [](const std::string& text) {
           return text == "-" || text.find("..") != std::string::npos;
         });
}

int answer_many_n(const std::vector<std::string>& arguments, const GOptions& options,
                  bool as_json) {
  std::signal(SIGPIPE, SIG_IGN);
  doing("working out g(N) for each N");
  ManyN many(options, as_json);
  try {
    if (arguments == std::vector<std::string>{"-"}) {
      many.answer_stdin();
    } else {
      many.answer(items_of(arguments));
    }
  } catch (const std::system_error& error) {
    if (error.code() != std::errc::broken_pipe) throw;
  }
  return many.status();
}

}  // namespace jbound
