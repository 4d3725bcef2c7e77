#include "proof/scheduler.hpp"

#include <doctest/doctest.h>

namespace firefly::proof {
namespace {

/// Gives out turns until `total` is spent. Those of the first task are ten times as long.
void runUntil(Scheduler& scheduler, Work total) {
  while (scheduler.spent() < total) {
    const int task = scheduler.next().value();
    scheduler.charge(task, task == 0 ? 100 : 10);
  }
}

TEST_CASE("work follows the shares, however long the turns are") {
  Scheduler scheduler;
  scheduler.add(1);
  scheduler.add(3);
  runUntil(scheduler, 40'000);
  CHECK(scheduler.spentOn(0) == doctest::Approx(10'000).epsilon(0.02));
}

TEST_CASE("a task that joins late, or has rested, is owed nothing for that time") {
  Scheduler scheduler;
  scheduler.add(1);
  scheduler.add(1, 10'000);
  runUntil(scheduler, 10'000);
  CHECK(scheduler.spentOn(1) == 0);
  runUntil(scheduler, 20'000);
  CHECK(scheduler.spentOn(1) == doctest::Approx(5'000).epsilon(0.03));
  scheduler.setShare(1, 0);
  runUntil(scheduler, 30'000);
  scheduler.setShare(1, 1);
  runUntil(scheduler, 40'000);
  CHECK(scheduler.spentOn(1) == doctest::Approx(10'000).epsilon(0.03));
}

TEST_CASE("a delay ends when no other task can work") {
  Scheduler scheduler;
  scheduler.add(1);
  scheduler.add(1, 500);
  scheduler.add(1, 200);
  scheduler.setShare(0, 0);
  CHECK(scheduler.next() == 2);
  scheduler.setShare(1, 0);
  scheduler.setShare(2, 0);
  CHECK_FALSE(scheduler.next());
}

}  // namespace
}  // namespace firefly::proof
