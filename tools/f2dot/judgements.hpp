// The queries that two rungs can both write, smallest first. They come from the rungs' own grammars.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "common/base/function_ref.hpp"
#include "common/calculus.hpp"

namespace f2dot {

/// Some queries of one size, under one assumption or none.
struct Batch {
  std::string assumption;
  std::vector<std::string> queries = {};
};

/// The size of a judgement is the number of forms in its types, and in that of its assumption.
class Judgements {
 public:
  Judgements(const Calculus& one, const Calculus& other);

  /// Shows all those of a size, until `visit` returns false. Returns whether it never did.
  bool each(std::size_t size, FunctionRef<bool(const Batch&)> visit);

 private:
  /// A form of type, with `$` for each part. A variable that it binds is `#`, and is in scope in the last part.
  struct Way {
    std::string text;
    std::size_t parts;
    char binds;  // `x`, `X` or nothing
  };

  /// `scope` has a letter for each variable in scope.
  const std::vector<std::string>& types(std::size_t size, const std::string& scope);
  void fill(const Way& way, const std::string& text, std::size_t part, std::size_t size, const std::string& scope,
            std::vector<std::string>& out);
  bool queries(const std::string& assumption, const std::string& scope, std::size_t size,
               FunctionRef<bool(const Batch&)> visit);

  std::vector<Way> ways_;
  std::vector<std::string> assumptions_;  // with `$` for the type
  bool has_selections_, has_type_variables_;
  std::map<std::pair<std::size_t, std::string>, std::vector<std::string>> types_;
};

}  // namespace f2dot
