#include "engine.hpp"

#include <atomic>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <thread>
#include <utility>

namespace jbound {
namespace {

std::atomic<bool> abandoned{false};

}  // namespace

struct Engine::State {
  std::mutex mutex;
  std::condition_variable changed;  // told after unlocking, or the woken thread would block again
  std::optional<Message> unit;      // set until its outcome is there
  std::optional<Outcome> outcome;
  bool closed = false;
  std::thread thread;
};

Engine::Engine(const WorkerFactory& factory, const Message& setup, TableMemory& memory)
    : state_(std::make_shared<State>()) {
  state_->thread = std::thread([state = state_, factory, setup, &memory] {
    Worker worker;
    while (true) {
      std::unique_lock lock(state->mutex);
      state->changed.wait(lock, [&] { return state->unit || state->closed; });
      if (!state->unit) return;
      const Message unit = std::move(*state->unit);
      lock.unlock();
      Outcome outcome;
      try {
        if (!worker) worker = factory(setup, memory);
        outcome.message = worker(unit);
      } catch (const std::exception& error) {
        outcome.failed = true;
        outcome.message = describe(error);
      }
      lock.lock();
      state->unit.reset();
      state->outcome = std::move(outcome);
      lock.unlock();
      state->changed.notify_all();
    }
  });
}

Engine::~Engine() {
  std::unique_lock lock(state_->mutex);
  state_->closed = true;
  const bool busy = state_->unit.has_value();
  lock.unlock();
  state_->changed.notify_all();
  if (busy) {
    abandoned = true;
    state_->thread.detach();
  } else {
    state_->thread.join();
  }
}

void Engine::start(Message unit) {
  std::unique_lock lock(state_->mutex);
  state_->unit = std::move(unit);
  lock.unlock();
  state_->changed.notify_all();
}

std::optional<Engine::Outcome> Engine::wait(std::chrono::microseconds timeout) {
  std::unique_lock lock(state_->mutex);
  if (timeout.count() > 0) {
    state_->changed.wait_for(lock, timeout, [&] { return state_->outcome.has_value(); });
  }
  return std::exchange(state_->outcome, std::nullopt);
}

void exit_process(int status) {
  std::fflush(nullptr);
  if (abandoned) std::_Exit(status);
  std::exit(status);
}

std::string describe(const std::exception& error) {
  return dynamic_cast<const std::bad_alloc*>(&error) != nullptr ? "out of memory" : error.what();
}

}  // namespace jbound
