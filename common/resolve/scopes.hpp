// The names that are in scope at a place in one file, and the braces that are open around it.
#pragma once

#include <deque>

#include "common/base/map.hpp"
#include "common/text/surface.hpp"

namespace f2dot::resolve {

/// A trait, an object and a class's constructor may share a name.
enum class Space : std::uint8_t { term, type, constructor };

struct Binding {
  Name name;
  Space space;
  Name key;                  // what its uses become: a twin of the name, which nothing can capture
  Name member_of = nullptr;  // it is short for a selection of `key` from this self
  Name import = nullptr;     // the key of the `import` that brought it in
  std::size_t braces = 0;    // how many were open around it
  bool is_weak = false;      // its definition is yet to come, so a member within its reach wins
  bool is_used = false;
  bool is_class = false;
  bool has_apply = false;       // it is an object that can be called
  const char* hides = nullptr;  // how it stands in the way of a definition of its name, if it does
};

struct Braces {
  Name self;
  bool has_this;  // they name no self, and so get `this`
  bool is_object;
  std::size_t wins_over = 0;  // their members hide the bindings before this one
  Set<Name> labels = {};      // of the members that they declare themselves
  Set<Name> warned = {};
  Name defining = nullptr;
  const void* whole = nullptr;  // the declaration, type or body of the member that is being defined
};

class Scopes {
 public:
  /// Unbinds what is bound, and closes the braces that are opened, while it lives.
  class Nested {
   public:
    explicit Nested(Scopes& of) : of_(of), bindings_(of.bindings.size()), braces_(of.braces.size()) { ++of.depth; }
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;
    ~Nested() {
      of_.unbind_from(bindings_);
      while (of_.braces.size() > braces_) of_.braces.pop_back();
      --of_.depth;
    }

   private:
    Scopes& of_;
    std::size_t bindings_, braces_;
  };

  std::deque<Binding> bindings;  // in order
  std::deque<Braces> braces;
  std::size_t depth = 0;  // 0 at the top level

  Binding& add(Binding binding) {
    binding.braces = braces.size();
    places_[key(binding.name, static_cast<std::uintptr_t>(binding.space))].push_back(bindings.size());
    return bindings.emplace_back(binding);
  }

  /// Its place in `bindings`, or the end of them.
  [[nodiscard]] std::size_t place_of(Name name, Space space) const {
    auto found = places_.find(key(name, static_cast<std::uintptr_t>(space)));
    return found == places_.end() || found->second.empty() ? bindings.size() : found->second.back();
  }

  Binding* visible(Name name, Space space) {
    std::size_t place = place_of(name, space);
    return place != bindings.size() ? &bindings[place] : nullptr;
  }

  void unbind_from(std::size_t first) {
    for (; bindings.size() > first; bindings.pop_back())
      places_[key(bindings.back().name, static_cast<std::uintptr_t>(bindings.back().space))].pop_back();
  }

 private:
  Map<Key<2>, std::vector<std::size_t>> places_;
};

}  // namespace f2dot::resolve
