#include "farm.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <thread>

#include "codec.hpp"
#include "signals.hpp"

namespace jbound {

using namespace std::chrono_literals;

namespace {

/// Pauses that start short, for a quick answer, and lengthen while nothing happens.
class Backoff {
 public:
  explicit Backoff(std::chrono::microseconds longest) : longest_(longest) {}
  void reset() { pause_ = 40us; }
  std::chrono::microseconds next() { return pause_ = std::min(longest_, pause_ * 5 / 4); }

 private:
  std::chrono::microseconds longest_;
  std::chrono::microseconds pause_ = 40us;
};

}  // namespace

bool Master::run(Plan& plan, Message setup, const Heartbeat& heartbeat) {
  for (int rank = 1; rank < ranks(); ++rank) world_.send(rank, Tag::kBegin);
  world_.broadcast(setup);
  Engine engine(factory_, setup, world_.table_memory());

  std::vector<int> idle(ranks());
  std::iota(idle.rbegin(), idle.rend(), 0);
  const auto receive = [&](int rank, bool failed, const Message& message) {
    if (failed) throw WorkerError(fmt::format("rank {}: {}", rank, message));
    plan.merge(rank, message);
    idle.push_back(rank);
  };

  for (bool merged = true, first = true;; first = false) {
    while (merged && !idle.empty()) {
      const int rank = idle.back();
      std::optional<Message> unit = plan.next(rank);
      if (!unit) break;
      idle.pop_back();
      if (rank == 0) {
        engine.start(std::move(*unit));
      } else {
        world_.send(rank, Tag::kUnit, std::move(*unit));
      }
    }
    if (std::ssize(idle) == ranks()) return true;
    if (!heartbeat(merged && !first)) return false;

    const std::optional<Envelope> mail = world_.poll();
    merged = mail && mail->tag != Tag::kSignal;
    if (merged) {
      receive(mail->source, mail->tag == Tag::kError, mail->message);
    } else if (mail) {
      remote_signal_ = decode<int>(mail->message);
    }
    if (const auto outcome = engine.wait(mail ? 0ms : (ranks() > 1 ? 1ms : 20ms))) {
      receive(0, outcome->failed, outcome->message);
      merged = true;
    }
  }
}

int Master::signal() const {
  return stop_signal() != 0 ? stop_signal() : remote_signal_;
}

Master::~Master() {
  try {
    for (int rank = 1; rank < ranks(); ++rank) world_.send(rank, Tag::kExit);
    Backoff backoff(5ms);
    for (int left = ranks() - 1; left > 0;) {  // late results are taken, so that no send hangs
      const std::optional<Envelope> mail = world_.poll();
      if (!mail) std::this_thread::sleep_for(backoff.next());
      if (mail && mail->tag == Tag::kGoodbye) --left;
    }
  } catch (const std::exception&) {  // a rank is gone, and the launcher ends the others
    std::_Exit(EXIT_FAILURE);
  }
}

void serve(World& world, const WorkerFactory& factory) {
  std::optional<Engine> engine;
  Backoff backoff(10ms);
  bool busy = false;
  bool signalled = false;
  while (true) {
    if (!signalled && stop_signal() != 0) {
      signalled = true;
      world.send(0, Tag::kSignal, encode(stop_signal()));
    }
    if (std::optional<Envelope> mail = world.poll()) {
      if (mail->tag == Tag::kExit) break;
      if (mail->tag == Tag::kBegin) {
        Message setup;
        world.broadcast(setup);
        engine.emplace(factory, setup, world.table_memory());
      } else {
        engine.value().start(std::move(mail->message));
        busy = true;
      }
      backoff.reset();
    } else if (!busy) {
      std::this_thread::sleep_for(backoff.next());
    } else if (auto outcome = engine.value().wait(20ms)) {
      world.send(0, outcome->failed ? Tag::kError : Tag::kResult, std::move(outcome->message));
      busy = false;
    }
  }
  world.send(0, Tag::kGoodbye);
}

}  // namespace jbound
