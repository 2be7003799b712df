#include "tools/f2dot/separate.hpp"

#include <unistd.h>

#include <sstream>

#include "common/driver/console.hpp"
#include "common/report/json.hpp"
#include "common/report/rule_book.hpp"
#include "common/session/expectations.hpp"
#include "common/session/session.hpp"
#include "tools/f2dot/judgements.hpp"

namespace f2dot {
namespace {

constexpr std::uint64_t small_budget = 5000;  // the goals are small, and one that is undecided is passed over

/// The search for a query that `prover` answers `yes`, and `other` answers `no`.
struct Direction {
  const Calculus* prover;
  const Calculus* other;
  std::string assumption = {}, query = {};

  [[nodiscard]] std::string program() const { return (assumption.empty() ? "" : assumption + "\n") + query + "\n"; }
};

std::vector<Answer> answers_to(const Calculus& rung, const std::string& assumption,
                               const std::vector<std::string>& queries) {
  Session session(rung, {.budget = small_budget, .explains = false});
  Transcript ignored;
  session.check("", assumption + "\n" + join(queries, "\n"), ignored);
  std::vector<Answer> all;
  for (const Statement& s : session.statements()) {
    if (s.answer) all.push_back(*s.answer);
  }
  all.resize(queries.size(), Answer::undecided);
  return all;
}

std::string commented(const std::string& text, const std::string& margin) {
  std::istringstream lines(text);
  std::string out;
  for (std::string line; std::getline(lines, line);) out += line.empty() ? "" : margin + line + "\n";
  return out;
}

// Of the rules in the derivation, from the root up: the first that the other rung lacks, or else states otherwise.
std::string deciding_rule(const Direction& d) {
  Session session(*d.prover, {.verify = true});
  Transcript ignored;
  if (session.check("", d.program(), ignored) != Status::success) throw std::logic_error("a witness does not verify");
  std::vector<Proof> nodes = bottom_up({&session.statements().back().proof, 1});
  std::string prover(d.prover->name), other(d.other->name), differing;
  for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
    std::string name((*node)->rule->name);
    std::string own = show_static_rule(*d.prover, name), others = show_static_rule(*d.other, name);
    if (others.empty()) return join({"The deciding rule is ", name, ", which ", other, " lacks:\n", own}, "");
    if (own != others && differing.empty())
      differing = join(
          {"The deciding rule is ", name, ". In ", prover, " it is\n", own, "and in ", other, " it is\n", others}, "");
  }
  return !differing.empty() ? differing
                            : "Both have all the rules of the derivation, so they encode its forms differently, or one "
                              "search misses it.";
}

std::string report(const Direction& d, const std::string& searched) {
  std::string prover(d.prover->name), other(d.other->name);
  if (d.query.empty())
    return "// There is no query that " + prover + " answers yes and " + other + " no, " + searched + ".\n";
  return "// " + prover + " answers yes, and " + other + " answers no.\n" + commented(deciding_rule(d), "// ") +
         d.program();
}

std::string answers_on(const Calculus& rung, const std::string& program) {
  Transcript heard;
  return answers_of(heard, run_program(rung, {}, "", program, heard));
}

// The two make one program, unless the first one's assumption would change an answer to the second.
std::string as_program(std::array<Direction, 2> both, const std::string& searched) {
  if (!both[0].assumption.empty() && both[1].assumption.empty()) std::swap(both[0], both[1]);
  std::string first = report(both[0], searched), second = report(both[1], searched);
  if (!both[0].query.empty() && !both[1].query.empty() &&
      (answers_on(*both[0].prover, first + second) != "yes no" ||
       answers_on(*both[0].other, first + second) != "no yes")) {
    second = "// The assumption above would change the next answers, so this is a program of its own.\n" +
             commented(second, "// ");
  }
  std::string program = first + "\n" + second, stated;
  for (const Calculus* rung : {both[0].prover, both[0].other}) {
    std::string answers = answers_on(*rung, program);
    if (!answers.empty()) stated += "// expect " + std::string(rung->name) + ": " + answers + "\n";
  }
  return stated + (stated.empty() ? "" : "\n") + program;
}

}  // namespace

void separate(const Calculus& one, const Calculus& other, std::uint64_t count) {
  std::array<Direction, 2> both{{{&one, &other}, {&other, &one}}};
  Judgements judgements(one, other);
  bool shows_progress = console::is_terminal(STDERR_FILENO);
  std::uint64_t tried = 0;
  std::size_t size = 2;
  auto try_batch = [&](const Batch& batch) {
    std::vector<std::string> queries = batch.queries;
    queries.resize(std::min<std::uint64_t>(queries.size(), count - tried));
    std::array answers{answers_to(one, batch.assumption, queries), answers_to(other, batch.assumption, queries)};
    for (std::size_t side : {0U, 1U}) {
      for (std::size_t i = 0; i < queries.size() && both.at(side).query.empty(); ++i) {
        if (answers.at(side)[i] != Answer::yes || answers.at(1 - side)[i] != Answer::no) continue;
        both.at(side).assumption = batch.assumption;
        both.at(side).query = queries[i];
      }
    }
    if (shows_progress && tried / 1000 != (tried + queries.size()) / 1000)
      console::err("\rsize " + std::to_string(size) + ": " + std::to_string(tried + queries.size()) + " of " +
                   std::to_string(count));
    tried += queries.size();
    return queries.size() == batch.queries.size() && (both[0].query.empty() || both[1].query.empty());
  };
  while (judgements.each(size, try_batch)) ++size;
  if (shows_progress) console::err("\r\x1b[K");
  console::out(as_program(both, "among the " + std::to_string(tried) + " smallest. They include all up to size " +
                                    std::to_string(size - 1) + "; --count N tries more"));
}

}  // namespace f2dot
