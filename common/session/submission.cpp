// A submission against the teacher's file. Their statements are lined up, token by token, so comments and layout do
// not count. The teacher's may have further statements, and the submission's others are left out.
#include <sstream>

#include "common/session/marking.hpp"
#include "common/text/parser.hpp"
#include "common/text/pieces.hpp"

namespace f2dot {
namespace {

bool is_hole(const Token& token) { return token.kind == TokenKind::fixed && *token.text == "???"; }

bool has_hole(Piece piece) { return std::ranges::any_of(piece, is_hole); }

// Whether `given` is `wanted` with some tokens for each hole. Those must close every bracket that they open.
bool fits(Piece wanted, Piece given, Set<Key<2>>& failed) {
  for (; !wanted.empty() && !is_hole(wanted[0]); wanted = wanted.subspan(1), given = given.subspan(1)) {
    if (given.empty() || given[0].text != wanted[0].text || given[0].kind != wanted[0].kind) return false;
  }
  if (wanted.empty() || given.empty()) return wanted.empty() && given.empty();
  if (*given[0].text == "dynamic" || !failed.insert(key(wanted.data(), given.data())).second) return false;
  int depth = 0;
  for (std::size_t taken = 1; taken <= given.size() && (depth += nesting_of(given[taken - 1])) >= 0; ++taken) {
    if (depth == 0 && fits(wanted.subspan(1), given.subspan(taken), failed)) return true;
  }
  return false;
}

class Text {
 public:
  Text(const Document& document, Names& names) : source_(sources_.add(document.name, document.bytes)) {
    try {
      tokens_ = tokenize(source_, names);
    } catch (Diagnostic& problem) {
      problem.place = sources_.locate(problem.span);
      throw;
    }
    pieces = pieces_of(tokens_);
  }

  std::vector<Piece> pieces;

  [[nodiscard]] const std::string& whole() const { return source_.text; }
  [[nodiscard]] std::string of(Piece piece) const {
    return std::string(sources_.text({piece.front().span.begin, piece.back().span.end}));
  }
  [[nodiscard]] std::size_t line(Piece piece) const { return sources_.line(piece.front().span); }
  [[nodiscard]] std::string quoted(Piece piece) const { return quote(of(piece).substr(0, of(piece).find('\n'))); }

  // Text in a hole must not end the statement and start another. One that cannot be read fails later.
  [[nodiscard]] bool is_one_statement(Piece piece) const try {
    Sources alone;
    Names names;
    surface::Program program = parse(alone.add("", of(piece)), names);
    return program.statements.front().span.begin == program.statements.back().span.begin;
  } catch (const Diagnostic&) {
    return true;
  }

 private:
  Sources sources_;
  const Source& source_;
  std::vector<Token> tokens_;
};

// For each of the key's statements, the submission's, if it has one. It is a longest common subsequence, in which a
// statement with a hole outweighs all the others.
std::vector<std::optional<std::size_t>> line_up(const Text& key, const Text& work) {
  std::size_t rows = key.pieces.size(), columns = work.pieces.size();
  auto worth = [&](std::size_t i, std::size_t j) -> std::size_t {
    Set<Key<2>> failed;
    if (!fits(key.pieces[i], work.pieces[j], failed)) return 0;
    return !has_hole(key.pieces[i]) ? 1 : work.is_one_statement(work.pieces[j]) ? rows + 1 : 0;
  };
  std::vector<std::vector<std::size_t>> best(rows + 1, std::vector<std::size_t>(columns + 1));
  for (std::size_t i = 1; i <= rows; ++i) {
    for (std::size_t j = 1; j <= columns; ++j)
      best[i][j] = std::max({best[i - 1][j], best[i][j - 1], best[i - 1][j - 1] + worth(i - 1, j - 1)});
  }
  // From the end, since a student who tries several things leaves the answer last.
  std::vector<std::optional<std::size_t>> places(rows);
  for (std::size_t i = rows, j = columns; i != 0 && j != 0;) {
    if (best[i][j] == best[i - 1][j]) {
      --i;
    } else if (std::size_t own = worth(i - 1, j - 1); own != 0 && best[i][j] == best[i - 1][j - 1] + own) {
      places[--i] = --j;
    } else {
      --j;
    }
  }
  return places;
}

bool is_subsequence(std::string_view part, std::string_view whole) {
  std::istringstream some{std::string(part)}, all{std::string(whole)};
  for (std::string word, other; some >> word;) {
    while (all >> other && other != word) continue;
    if (!all) return false;
  }
  return true;
}

// The key's expectations, with the submission's answers where the key asks for a prediction.
std::string expectations_for(const std::vector<Expectation>& wanted, const std::vector<Expectation>& given,
                             bool has_more, std::vector<std::string>& changes) {
  std::string lines;
  for (const Expectation& e : wanted) {
    auto own = std::ranges::find(given, e.head, &Expectation::head);
    bool is_predicted = e.answers.starts_with("???") && own != given.end();
    lines += "// expect " + e.head + ": " +
             (is_predicted ? own->answers + e.answers.substr(e.answers.rfind("???") + 3) : e.answers) + "\n";
  }
  for (const Expectation& e : given) {
    auto is_original = [&](const Expectation& k) {
      return k.head == e.head && (k.answers.starts_with("???") || k.answers == e.answers ||
                                  (has_more && is_subsequence(e.answers, k.answers)));
    };
    if (std::ranges::none_of(wanted, is_original))
      changes.push_back("the expectation on line " + std::to_string(e.line) + " was changed");
  }
  if (given.empty()) changes.emplace_back("the `// expect` line was removed or spoilt");
  return lines;
}

}  // namespace

Mark mark_against(const Ladder& ladder, const Document& key, const Document& submission, const Options& options) {
  Names names;
  Text wanted(key, names);
  std::vector<Expectation> stated = expectations_in(ladder, key.name, wanted.whole(), options), own;
  std::optional<Text> read;
  try {
    read.emplace(submission, names);
  } catch (const Diagnostic& problem) {
    return {.failure = "it cannot be read: " + problem.message, .error = problem, .line = problem.place.line};
  }
  const Text& given = *read;
  try {
    own = expectations_in(ladder, submission.name, given.whole(), options);
  } catch (const Diagnostic&) {
    own.clear();  // the key's are the ones that count
  }

  std::vector<std::optional<std::size_t>> places = line_up(wanted, given);
  std::vector<bool> is_taken(given.pieces.size());
  std::vector<std::string> changes;
  std::string program, lost, absent;
  std::size_t line = 1;
  for (std::size_t i = 0; i < places.size(); ++i) {
    Piece piece = wanted.pieces[i];
    std::optional<std::size_t> place = places[i];
    std::string text = place ? given.of(given.pieces[*place]) : wanted.of(piece);
    if (!place && lost.empty() && has_hole(piece)) lost = wanted.quoted(piece);
    if (!place && absent.empty()) absent = wanted.quoted(piece);
    if (place) is_taken[*place] = true;
    // Each statement keeps its line of the submission, as far as the further tests allow.
    for (; place && line < given.line(given.pieces[*place]); ++line) program += "\n";
    program += text + (i + 1 < places.size() && *wanted.pieces[i + 1].front().text == "-" ? ";\n" : "\n");
    line += 1 + static_cast<std::size_t>(std::ranges::count(text, '\n'));
  }
  constexpr std::size_t most_changes = 5;
  for (std::size_t j = 0; j < is_taken.size() && changes.size() < most_changes; ++j) {
    if (!is_taken[j])
      changes.push_back(given.quoted(given.pieces[j]) + " (line " + std::to_string(given.line(given.pieces[j])) +
                        ") was changed or added, and is left out");
  }
  // Further tests would have further answers.
  bool states_the_same = std::ranges::equal(stated, own, {}, &Expectation::answers, &Expectation::answers);
  if (changes.empty() && !absent.empty() && states_the_same)
    changes.push_back(absent + " was removed, and is put back");
  program += expectations_for(stated, own, !absent.empty(), changes);

  Mark result = lost.empty()
                    ? mark(ladder, key.name, program, options)
                    : Mark{.failure = "the statement " + lost + " is missing, or was changed outside its hole"};
  if (result.error && result.error->place.file == key.name) result.error->place.file = submission.name;
  result.line = own.empty() ? 0 : own.front().line;
  if (result.is_to_do && !result.error) result.failure = "the answers in its `// expect` line have yet to be predicted";
  result.changes = std::move(changes);
  return result;
}

}  // namespace f2dot
