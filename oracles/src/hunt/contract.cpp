#include "hunt/contract.hpp"

#include <algorithm>

#include <vorolab/generators/shape.hpp>
#include <vorolab/oracles/registry.hpp>

namespace vorolab::detail {
namespace {

using Cause = InputError::Cause;

Shape without(Shape shape, Shape flag) {
  return static_cast<Shape>(static_cast<std::uint32_t>(shape) & ~static_cast<std::uint32_t>(flag));
}

/// Any points are valid. Segments must not cross, which their judge tests before the answer.
std::optional<InputError> crossing(const Instance& instance) {
  if (instance.kind != SiteKind::segments) return {};
  try {
    registry().judge("segments").check_tuples(instance, {});
  } catch (const InputError& error) {
    return error;
  }
  return {};
}

}  // namespace

std::optional<InputError> excuse(const Subject& subject, const Instance& instance) {
  const Problem& problem = registry().problem(subject.algorithm.problem);
  const std::vector<Shape>& accepts = subject.algorithm.accepts;
  if (instance.kind != problem.sites || !has_shape(instance, problem.needs)) {
    return InputError(Cause::precondition, "not an input of the problem " + problem.name);
  }
  if (std::none_of(accepts.begin(), accepts.end(), [&](Shape shape) {
        return has_shape(instance, without(shape, Shape::lattice32));
      })) {
    return InputError(Cause::precondition, "outside the precondition of " + subject.algorithm.name);
  }
  if (auto error = crossing(instance)) return error;
  if (std::none_of(accepts.begin(), accepts.end(),
                   [&](Shape shape) { return has_shape(instance, shape); })) {
    return InputError(Cause::out_of_range, "not 32-bit integers, even scaled by a power of two");
  }
  return {};
}

bool admitted_on_trust(const Subject& subject, const Instance& instance) {
  const std::vector<Shape>& accepts = subject.algorithm.accepts;
  return std::none_of(accepts.begin(), accepts.end(), [&](Shape shape) {
    return !includes(shape, Shape::hull_polygon) && has_shape(instance, shape);
  });
}

}  // namespace vorolab::detail
