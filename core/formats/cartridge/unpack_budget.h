#pragma once

#include <filesystem>

#include "core/text/message.h"
#include "devices/types.h"

namespace dotwire {

// A file is past a limit. Unlike one unreadable member, that ends the unpacking.
class OverBudget : public Error {
public:
    using Error::Error;
};

// What all the layers and members of one file may cost together. Everything throws OverBudget.
class UnpackBudget {
public:
    static constexpr int most_layers = 4;
    static constexpr u64 most_bytes = u64{256} << 20;
    // Counted for each member and each layer, since empty ones take time too.
    static constexpr u64 member_overhead = 512;
    static constexpr u64 layer_overhead = 0x10000;

    explicit UnpackBudget(std::filesystem::path file) : file_(std::move(file)) {}

    // The outermost layer has depth 1.
    void open_layer(int depth) {
        if (depth > most_layers) {
            throw OverBudget(translatable("core", "%1 is packed more than %2 layers deep. Unpack it first."),
                             file_, most_layers);
        }
        spend(layer_overhead);
    }

    void spend(u64 bytes) {
        if (bytes > left_) {
            throw OverBudget(translatable("core", "%1 is too large: it unpacks to more than %2 MiB."), file_,
                             most_bytes >> 20);
        }
        left_ -= bytes;
    }

private:
    std::filesystem::path file_;
    u64 left_ = most_bytes;
};

}  // namespace dotwire
