#include "vector_unit.h"

#include "errors.h"
#include "text.h"

// As the searches' kernels ask for it.
#define HWY_WANT_AVX3_DL
#include <hwy/targets.h>

namespace qbqo {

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

std::string vectorUnit() {
    return hwy::TargetName(hwy::SupportedAndGeneratedTargets().front());
}

} // namespace qbqo
