// Values as section 6.1 writes them, for a trace: ⟨H1, lambda x: X. x⟩ and ⟨H0, Int⟩. H0 is the top level. Any other
// environment gets a name where it is first met, and one line there says what it binds.
#pragma once

#include <functional>

#include "common/base/map.hpp"
#include "common/run/engine.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {

class Closures {
 public:
  /// `define` is given each line that introduces a name.
  Closures(const Syntax& syntax, Engine& engine, std::function<void(const std::string&)> define)
      : syntax_(syntax), engine_(engine), define_(std::move(define)) {}

  Style style;

  std::string show(const RuntimeValue& value);
  std::string name(Environment environment);
  /// `loc0 = 1, loc1 = true`: the latest locations that the trace has met, this one among them.
  std::string store(const RuntimeValue& changed);

 private:
  class Writer;

  std::size_t number_of(const RuntimeValue& location);

  const Syntax& syntax_;
  Engine& engine_;
  std::function<void(const std::string&)> define_;
  Map<Environment, std::size_t> environments_;
  Map<const void*, std::size_t> numbers_;
  std::vector<RuntimeValue> locations_;
  std::size_t depth_ = 0, defined_ = 0;  // of the names that one use has led to
};

}  // namespace f2dot
