#include "vector_unit.h"

#include "errors.h"
#include "text.h"

// As the searches' kernels ask for it.
#define HWY_WANT_AVX3_DL

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/support/vector_unit.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

namespace qbqo::HWY_NAMESPACE {

std::int64_t runningTarget() {
    return HWY_TARGET;
}

} // namespace qbqo::HWY_NAMESPACE

#if HWY_ONCE
namespace qbqo {

HWY_EXPORT(runningTarget);

void limitVectorUnit(std::string_view name) {
    hwy::DisableTargets(0);
    if (name.empty())
        return;
    std::vector<std::string> names;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        if (lowered(name) == lowered(hwy::TargetName(target))) {
            hwy::DisableTargets(target - 1); // The wider units have the lower bits.
            return;
        }
        names.emplace_back(hwy::TargetName(target));
    }
    throw InputError(
        concat("This processor has no vector unit ", inQuotes(name), ". It has ", joined(names, ", "), "."));
}

// It asks as a kernel would. Highway's own list of targets will not do: a call for that undoes the limit.
std::string vectorUnit() {
    return hwy::TargetName(HWY_DYNAMIC_DISPATCH(runningTarget)());
}

} // namespace qbqo
#endif
