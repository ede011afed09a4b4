#include "core/machine/state_hash.h"

#include <xxhash.h>

namespace dotwire {

u64 StateHasher::digest() const {
    return XXH3_64bits(bytes_.data(), bytes_.size());
}

}  // namespace dotwire
