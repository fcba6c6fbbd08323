#include "jbound/app/program.hpp"
#include "jbound/tasks/job.hpp"

int main(int argc, char** argv) {
  jbound::run_program(argc, argv, jbound::make_worker);
}
