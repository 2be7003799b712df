// The variables and braces around a place in a statement. Their types are worked out only when someone asks, so a
// program that is explicit already costs next to nothing.
#pragma once

#include <deque>
#include <functional>

#include "common/check/search.hpp"
#include "common/elaborate/knowledge.hpp"
#include "common/syntax/lowering.hpp"

namespace f2dot::elaborate {

struct Braces;

/// A variable. It also stands for the scope that ends in it.
struct Local {
  Local* parent;
  Name key;  // null for the top level, and for a level that binds nothing
  const Variable* variable;
  std::uint32_t level;
  Braces* braces;  // the innermost that are open
  Type type = nullptr;
  std::function<Type()> find_type = {};  // until the type is known
  std::optional<Context> context = {};
};

/// A type within braces. Members may mention each other in any order, so each is elaborated when it is first needed.
struct Cell {
  const surface::Type* written;
  Local* scope;
  Type value = nullptr;
  bool is_active = false;
};

/// Braces that are being elaborated: of a type, a trait, an object or a hidden module.
struct Braces {
  enum class Header : std::uint8_t { unread, active, done };

  Local* self;
  Braces* outer;
  bool has_this = false;  // they name no self, and so get `this`
  bool is_object = false;
  Name known_as = nullptr;  // the key that a hidden module has outside
  std::deque<Cell> parents = {};
  std::deque<Cell> cells = {};         // of their own type members: declarations, or in an object definitions
  std::vector<Name> labels = {};       // of the cells
  Map<Name, std::size_t> places = {};  // of the first cell of each label
  Set<Name> warned = {};
  Type finished = nullptr;  // the body, once there is one

  // Of a trait:
  std::shared_ptr<Trait> trait = nullptr;
  Header header = Header::unread;
  bool is_cyclic = false;             // its header has met an instance of it
  std::vector<Type> statements = {};  // what its own bounds on its ancestors' parameters imply

  Cell& add(Name label, Cell cell) {
    places.emplace(label, cells.size());
    labels.push_back(label);
    return cells.emplace_back(cell);
  }
};

class Scopes {
 public:
  Scopes(Search& search, Lowering& lowering, Knowledge& knowledge, Context top_level, std::uint32_t position)
      : search_(search), lowering_(lowering), knowledge_(knowledge) {
    locals_.push_back({nullptr, nullptr, nullptr, position, nullptr, nullptr, {}, top_level});
  }

  Local* top_level() { return &locals_.front(); }
  /// With a null key it only takes up a level, as the nameless variables of the rungs' encodings do.
  Local* bind(Local* scope, Name key, Type type);
  Local* bind_lazily(Local* scope, Name key, std::function<Type()> find_type);
  /// The same variable in the same place, with another type.
  Local* again(Local* local, std::function<Type()> find_type);
  Braces& open(Local* scope, Name self);

  /// Null if the variable is no self of open braces.
  [[nodiscard]] Braces* braces_of(const Variable* self) const { return find_or(braces_of_, self); }
  /// These may have to type a definition, and throw a TypeError if it has no type.
  Type type_of(const Variable* x);
  Context context(Local* scope);

  /// A self is bound in the explicit term only if something uses it.
  Set<const Variable*> used;

 private:
  static Type type_of(Local& local);

  Search& search_;
  Lowering& lowering_;
  Knowledge& knowledge_;
  std::deque<Local> locals_;
  std::deque<Braces> braces_;
  Map<const Variable*, Local*> local_of_;
  Map<const Variable*, Braces*> braces_of_;
};

}  // namespace f2dot::elaborate
