#include "core/formats/cartridge/wrappers.h"

#include <algorithm>

#include "core/formats/cartridge/file_kind.h"
#include "core/platform/file_io.h"
#include "devices/cartridge/header.h"

namespace dotwire {

Wrapper wrapper_of(std::span<const u8> bytes) {
    struct Signature {
        std::size_t offset;
        std::string_view bytes;
        Wrapper wrapper;
    };
    using enum Wrapper;
    constexpr auto signatures = std::to_array<Signature>({
        {0, "\x1F\x8B\x08", Gzip},
        {0, "\xFD\x37zXZ", Xz},
        {4, "1AY&SY", Bzip2},
        {0, "\x28\xB5\x2F\xFD", Zstd},
        {0, "PK\3\4", Archive},
        {0, "PK\5\6", Archive},
        {0, "PK00PK\3\4", Archive},
        {0, "PK\7\x08PK\3\4", Archive},
        {0, "7z\xBC\xAF\x27\x1C", Archive},
        {0, "Rar!\x1A\x07", Archive},
        {2, "-lh", Archive},
        {2, "-lz", Archive},
        {257, "ustar", Archive},
    });
    // A cartridge's first bytes are its own to choose, so the logo overrules them.
    if (has_top_of_logo(bytes)) {
        return None;
    }
    const auto* found = std::ranges::find_if(signatures, [&](const Signature& signature) {
        return has_text_at(bytes, signature.offset, signature.bytes);
    });
    return found != signatures.end() ? found->wrapper : None;
}

std::filesystem::path without_extensions(std::filesystem::path file) {
    while (std::ranges::count(wrapper_extensions, extension_of(file)) != 0) {
        file.replace_extension();
    }
    if (std::ranges::count(cartridge_extensions, extension_of(file)) != 0) {
        file.replace_extension();
    }
    return file;
}

}  // namespace dotwire
