#include "tools/f2dot/choice.hpp"

#include "calculi/ladder.hpp"
#include "common/driver/console.hpp"
#include "common/report/json.hpp"

namespace f2dot {
namespace {

struct Candidate {
  const Calculus* rung;
  Status status;  // of reading the program's forms
};

// The side rungs come after the ladder, so one is chosen only if no rung of the ladder would do.
Candidate lowest_rung(const Arguments& arguments, const Input& input) {
  Candidate first{ladder().back(), Status::outside};
  for (const Calculus* rung : all_rungs()) {
    // Only new keywords can make sense of a program that a lower rung finds fault with.
    if (first.status != Status::outside && rung->keywords.empty()) continue;
    Transcript ignored;
    Options only_forms{.unchecked = true, .only_forms = true, .files = arguments.options.files};
    Status status = Session(*rung, only_forms).check(input.name, input.bytes, ignored);
    if (status == Status::success) return {rung, status};
    if (first.status == Status::outside && status != Status::outside) first = {rung, status};
  }
  return first;
}

// `s + x` and `n.toString` are forms of the lower rungs, but only those with objects give them Scala's meaning.
void try_with_objects(Checked& program, const Arguments& arguments, const Input& input) {
  for (const Calculus* rung : all_rungs()) {
    if (!rung->has(Role::object) || !is_above(*rung, program.session->syntax().calculus)) continue;
    Checked higher(*rung, arguments, input);
    if (higher.status == Status::outside) continue;
    if (higher.status == Status::success &&
        std::ranges::any_of(higher.session->statements(), &Statement::has_scalas_meaning))
      program = std::move(higher);
    return;
  }
}

}  // namespace

const Calculus& rung_named(const std::string& name) {
  if (const Calculus* rung = find_rung(name)) return *rung;
  throw Diagnostic{Status::bad_input, {}, "there is no rung " + quote(name), {}, {"`f2dot list` shows them"}};
}

Checked check_on_its_rung(const Arguments& arguments, const Input& input) {
  if (arguments.rung) return {rung_named(*arguments.rung), arguments, input};
  auto [rung, status] = lowest_rung(arguments, input);
  Checked program(*rung, arguments, input);
  if (status == Status::success && program.status == Status::rejected && !rung->has(Role::object) &&
      !arguments.options.unchecked)
    try_with_objects(program, arguments, input);
  if (status == Status::outside) console::err("no rung has all the forms of this program\n");
  if (status != Status::outside && status != Status::bad_input) {
    std::string name(program.session->syntax().calculus.name);
    arguments.json ? console::out(JsonObject().text("kind", "rung").text("calculus", name).str() + "\n")
                   : console::err("in " + name + ":\n");
  }
  return program;
}

}  // namespace f2dot
