#include "common/session/expectations.hpp"

#include <charconv>

#include "common/report/json.hpp"

namespace f2dot {
namespace {

// A string among the answers keeps its spaces.
std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words{""};
  bool in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (!in_string && (text[i] == ' ' || text[i] == '\t')) {
      words.emplace_back();
      continue;
    }
    in_string = in_string != (text[i] == '"');
    words.back() += text[i];
    if (text[i] == '\\' && i + 1 < text.size()) words.back() += text[++i];
  }
  std::erase(words, "");
  return words;
}

Expectation expectation(const Ladder& ladder, std::string_view text, const Place& place, const Options& options) {
  auto refuse = [&](const std::string& message) {
    return Diagnostic{
        Status::bad_input, {}, message, {}, {"write it as in `// expect fsub dsubbot+ --fuel 9: 3 true yes`"}, place};
  };
  std::size_t colon = text.find(':');
  if (colon == std::string_view::npos) throw refuse("an expectation needs a `:` before its answers");
  Expectation e{place.line, {}, join(words_of(text.substr(colon + 1)), " "), options};
  std::vector<std::string> words = words_of(text.substr(0, colon));
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    auto rung = std::ranges::find(ladder, word.substr(0, word.size() - (word.ends_with('+') ? 1 : 0)), &Calculus::name);
    if (word == "--fuel" || word == "--budget") {
      std::string digits = ++i < words.size() ? words[i] : "";
      auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(),
                                          word == "--fuel" ? e.options.fuel.emplace() : e.options.budget);
      if (error != std::errc{} || end != digits.data() + digits.size()) throw refuse(word + " needs a whole number");
    } else if (word == "--unchecked") {
      e.options.unchecked = true;
    } else if (rung == ladder.end()) {
      throw refuse("there is no rung or option " + quote(word));
    } else {
      e.rungs.push_back(*rung);
      if (word.ends_with('+')) std::ranges::copy(rungs_above(ladder, **rung), std::back_inserter(e.rungs));
    }
  }
  if (e.rungs.empty()) throw refuse("an expectation needs a rung");
  return e;
}

}  // namespace

Ladder without_side_rungs(Ladder rungs) {
  std::erase_if(rungs, [](const Calculus* rung) { return rung->is_side(); });
  return rungs;
}

Ladder rungs_above(const Ladder& ladder, const Calculus& rung) {
  Ladder above = without_side_rungs(ladder);
  std::erase_if(above, [&](const Calculus* other) { return !is_above(*other, rung); });
  return above;
}

std::vector<Expectation> expectations_in(const Ladder& ladder, const std::string& name, const std::string& text,
                                         const Options& options) {
  constexpr std::string_view marker = "// expect ";
  std::vector<Expectation> all;
  std::size_t number = 1;
  for (std::size_t start = 0; start < text.size(); ++number) {
    std::size_t end = std::min(text.find('\n', start), text.size());
    std::string_view line = std::string_view(text).substr(start, end - start);
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    if (line.starts_with(marker))
      all.push_back(expectation(ladder, line.substr(marker.size()), {name, number, 1}, options));
    start = end + 1;
  }
  return all;
}

std::string answers_of(const Transcript& heard, Status status) {
  std::vector<std::string> words;
  for (const Reply& reply : heard.replies) words.push_back(reply.brief());
  return status == Status::success ? join(words, " ") : std::string(describe(status));
}

Mark mark(const Ladder& ladder, const std::string& name, const std::string& bytes, const Options& options) {
  std::vector<Expectation> all = expectations_in(ladder, name, decode(name, bytes), options);
  if (all.empty()) {
    throw Diagnostic{
        Status::bad_input, {}, "this file states no answers", {}, {"add a line such as `// expect dot: 3 yes`"},
        {.file = name}};
  }
  Mark result;
  for (const Expectation& e : all) {
    for (const Calculus* rung : e.rungs) {
      Transcript heard;
      Status status = run_program(*rung, e.options, name, bytes, heard);
      std::string given = answers_of(heard, status);
      ++result.checks;
      if (given == e.answers) continue;
      result.line = e.line;
      result.failure = std::string(rung->name) + " should give " + quote(e.answers) + ", and gives " +
                       (given.empty() ? "no answer" : quote(given));
      if (!heard.diagnostics.empty()) result.error = heard.diagnostics[0];
      return result;
    }
  }
  return result;
}

}  // namespace f2dot
