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
  Expectation e{
      place.line, {}, join(words_of(text.substr(0, colon)), " "), join(words_of(text.substr(colon + 1)), " "), options};
  std::vector<std::string> words = words_of(text.substr(0, colon));
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    auto rung = std::ranges::find(ladder, word.substr(0, word.size() - (word.ends_with('+') ? 1 : 0)), &Calculus::name);
    if (word == "--fuel" || word == "--budget" || word == "--work") {
      std::string digits = ++i < words.size() ? words[i] : "";
      auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(),
                                          word == "--fuel"   ? e.options.fuel.emplace()
                                          : word == "--work" ? e.options.work.emplace()
                                                             : e.options.budget);
      if (error != std::errc{} || end != digits.data() + digits.size()) throw refuse(word + " needs a whole number");
    } else if (word == "--engine") {
      const auto* engine = std::ranges::find(engine_names, ++i < words.size() ? words[i] : "");
      if (engine == engine_names.end()) throw refuse("--engine needs definitional, machine or small-step");
      e.options.engine = static_cast<EngineKind>(engine - engine_names.begin());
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

// What follows the word `expect`, if the line is an expectation. One that is spelt loosely, as `//expect` or
// `// Expect`, may also be a sentence; so it counts only if it goes on with something like a rung, and has a colon.
std::optional<std::string_view> stated_in(const Ladder& ladder, std::string_view line) {
  constexpr std::string_view marker = "// expect ", word = "expect";
  auto skip = [&](std::string_view characters) {
    line.remove_prefix(std::min(line.find_first_not_of(characters), line.size()));
  };
  skip(" \t");
  if (line.starts_with(marker)) return line.substr(marker.size());
  if (!line.starts_with("//")) return std::nullopt;
  skip("/ \t");
  auto is_same = [](char a, char b) { return std::tolower(static_cast<unsigned char>(a)) == b; };
  if (line.size() <= word.size() || !std::equal(line.begin(), line.begin() + word.size(), word.begin(), is_same) ||
      (line[word.size()] != ' ' && line[word.size()] != '\t') || line.find(':') == std::string_view::npos)
    return std::nullopt;
  line.remove_prefix(word.size());
  std::vector<std::string> head = words_of(line.substr(0, line.find(':')));
  if (head.empty()) return std::nullopt;
  if (head[0].ends_with('+')) head[0].pop_back();
  Names names;
  std::vector<Name> rungs;
  for (const Calculus* rung : ladder) rungs.push_back(names.intern(rung->name));
  Name first = names.intern(head[0]);
  bool is_like_a_rung = std::ranges::count(rungs, first) != 0 ||
                        (head.size() == 1 && first->size() > 3 && nearest(first, rungs) != nullptr);
  return is_like_a_rung || first->starts_with("--") ? std::optional(line) : std::nullopt;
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
  std::vector<Expectation> all;
  std::size_t number = 1;
  for (std::size_t start = 0; start < text.size(); ++number) {
    std::size_t end = std::min(text.find('\n', start), text.size());
    if (auto stated = stated_in(ladder, std::string_view(text).substr(start, end - start)))
      all.push_back(expectation(ladder, *stated, {name, number, 1}, options));
    start = end + 1;
  }
  return all;
}

std::string answers_of(const Transcript& heard, Status status) {
  std::vector<std::string> words;
  for (const Reply& reply : heard.replies) words.push_back(reply.brief());
  return status == Status::success ? join(words, " ") : std::string(describe(status));
}

}  // namespace f2dot
