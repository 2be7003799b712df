#pragma once

#include <type_traits>
#include <utility>

namespace f2dot {

template <class Signature>
class FunctionRef;

/// A borrowed callable: it must not outlive the call that it is passed to.
template <class R, class... Args>
class FunctionRef<R(Args...)> {
 public:
  template <class F>
  FunctionRef(const F& f)
      : target_(&f), call_([](const void* target, Args... args) -> R {
          return (*static_cast<const F*>(target))(std::forward<Args>(args)...);
        }) {}

  R operator()(Args... args) const { return call_(target_, std::forward<Args>(args)...); }

 private:
  const void* target_;
  R (*call_)(const void*, Args...);
};

/// Gives a variable another value until the end of the scope.
template <class T>
class Override {
 public:
  Override(T& place, std::type_identity_t<T> value) : place_(place), saved_(std::exchange(place, std::move(value))) {}
  Override(const Override&) = delete;
  Override& operator=(const Override&) = delete;
  ~Override() { place_ = std::move(saved_); }

 private:
  T& place_;
  T saved_;
};

}  // namespace f2dot
