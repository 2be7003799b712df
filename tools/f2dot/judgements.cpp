#include "tools/f2dot/judgements.hpp"

#include "common/proof/schema.hpp"
#include "common/report/json.hpp"
#include "common/session/session.hpp"

namespace f2dot {
namespace {

std::string replaced(std::string text, char mark, const std::string& with) {
  for (std::size_t at = 0; (at = text.find(mark, at)) != std::string::npos; at += with.size())
    text.replace(at, 1, with);
  return text;
}

std::string with_part(std::string text, const std::string& part) {
  bool is_atom = part.find(' ') == std::string::npos || (part[0] == '{' && part.find('}') + 1 == part.size());
  return text.replace(text.find('$'), 1, is_atom ? part : "(" + part + ")");
}

std::string variable(const std::string& scope, std::size_t i) { return scope[i] + (i != 0 ? std::to_string(i) : ""); }

// A way of the grammar, with its metavariables marked. One type label and one of each other kind are enough.
std::string marked(const std::string& way) {
  std::string text;
  auto is_letter = [&](std::size_t at) {
    return at < way.size() && std::isalpha(static_cast<unsigned char>(way[at])) != 0;
  };
  for (std::size_t i = 0; i < way.size(); ++i) {
    char c = is_letter(i - 1) || is_letter(i + 1) ? ' ' : way[i];
    text += c == 'S' || c == 'T' || c == 'U'   ? "$"
            : c == 'x' || c == 'z' || c == 'X' ? "#"
            : c == 'L'                         ? "Type"
            : c == 'l'                         ? "a"
                                               : way.substr(i, 1);
  }
  return text;
}

}  // namespace

Judgements::Judgements(const Calculus& one, const Calculus& other) {
  auto both_read = [&](const std::string& program) {
    return std::ranges::all_of(std::array{&one, &other}, [&](const Calculus* rung) {
      Transcript ignored;
      return Session(*rung, {.unchecked = true, .only_forms = true}).check("", program, ignored) == Status::success;
    });
  };
  for (const Calculus* rung : {&one, &other}) {
    for (std::string_view form : rung->type_grammar) {
      for (const std::string& written : phrases(form)) {
        std::string text = marked(written);
        Way way{text, static_cast<std::size_t>(std::ranges::count(text, '$')), '\0'};
        if (text.find('#') != std::string::npos) way.binds = written.find('X') != std::string::npos ? 'X' : 'x';
        // One base type stands for all, and variables are dealt with apart.
        bool is_idle =
            way.parts == 0 && (way.binds != '\0' || (text != "Int" && std::ranges::count(constant_types, text) != 0));
        if (is_idle || std::ranges::count(ways_, text, &Way::text) != 0) continue;
        if (both_read("type A = " + replaced(replaced(text, '$', "Int"), '#', std::string(1, way.binds))))
          ways_.push_back(way);
      }
    }
  }
  has_selections_ = both_read("assume x: Int; type A = x.Type");
  has_type_variables_ = both_read("assume X; type A = X");
  if (has_selections_) assumptions_.emplace_back("assume x: $");
  if (!has_selections_ && both_read("assume X <: Int")) assumptions_.emplace_back("assume X <: $");
}

const std::vector<std::string>& Judgements::types(std::size_t size, const std::string& scope) {
  if (auto known = types_.find({size, scope}); known != types_.end()) return known->second;
  std::vector<std::string> all;
  for (const Way& way : ways_)
    fill(way, replaced(way.text, '#', variable(scope + way.binds, scope.size())), 0, size - 1, scope, all);
  for (std::size_t i = 0; i < scope.size() && size == 1; ++i) {
    if (scope[i] == 'X' ? has_type_variables_ : has_selections_)
      all.push_back(variable(scope, i) + (scope[i] == 'X' ? "" : ".Type"));
  }
  return types_[{size, scope}] = std::move(all);
}

// Shares `size` among the parts from `part` on, in every way.
void Judgements::fill(const Way& way, const std::string& text, std::size_t part, std::size_t size,
                      const std::string& scope, std::vector<std::string>& out) {
  if (part == way.parts) {
    if (size == 0) out.push_back(text);
    return;
  }
  bool is_last = part + 1 == way.parts;
  for (std::size_t own = is_last ? std::max<std::size_t>(size, 1) : 1; own + (way.parts - part - 1) <= size; ++own) {
    for (const std::string& type : types(own, is_last && way.binds != '\0' ? scope + way.binds : scope))
      fill(way, with_part(text, type), part + 1, size - own, scope, out);
  }
}

// Those that hold by Refl, Top or Bot alone are left out.
bool Judgements::queries(const std::string& assumption, const std::string& scope, std::size_t size,
                         FunctionRef<bool(const Batch&)> visit) {
  constexpr std::size_t most = 500;
  Batch batch{assumption};
  auto add = [&](std::string query) {
    batch.queries.push_back(std::move(query));
    return batch.queries.size() < most || visit(std::exchange(batch, {assumption}));
  };
  for (std::size_t left_size = 1; left_size < size; ++left_size) {
    for (const std::string& left : types(left_size, scope)) {
      for (const std::string& right : types(size - left_size, scope)) {
        if (left != right && left != "Bot" && right != "Top" && !add(join({"query", left, "<:", right}, " ")))
          return false;
      }
    }
  }
  for (std::size_t i = 0; scope == "x" && i < types(size - 1, scope).size(); ++i) {
    if (!add("query x : " + types(size - 1, scope)[i])) return false;
  }
  return batch.queries.empty() || visit(batch);
}

bool Judgements::each(std::size_t size, FunctionRef<bool(const Batch&)> visit) {
  if (!queries("", "", size, visit)) return false;
  for (const std::string& assumption : assumptions_) {
    for (std::size_t assumed = size - 2; assumed != 0; --assumed) {
      for (const std::string& type : types(assumed, "")) {
        if (!queries(replaced(assumption, '$', type), has_selections_ ? "x" : "X", size - assumed, visit)) return false;
      }
    }
  }
  return true;
}

}  // namespace f2dot
