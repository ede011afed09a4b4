#include "core/platform/file_errors.h"

#include <cerrno>
#include <system_error>

namespace dotwire {

namespace fs = std::filesystem;

Error read_error(const fs::path& file, int code) {
    switch (code) {
    case ENOENT: return Error(translatable("core", "%1 does not exist."), file);
    case EISDIR: return Error(translatable("core", "%1 is a folder, not a file."), file);
    case EACCES: return Error(translatable("core", "%1 cannot be read: permission is denied."), file);
    default:
        return Error(translatable("core", "%1 cannot be read: %2."), file,
                     std::generic_category().message(code));
    }
}

Error write_error(const fs::path& file, int code) {
    switch (code) {
    case ENOENT: return Error(translatable("core", "%1 cannot be written: its folder does not exist."), file);
    case EISDIR: return read_error(file, code);
    case EACCES:
    case EROFS:
        return Error(translatable("core", "%1 cannot be written: it or its folder is read-only."), file);
    case ENOSPC:
    case EFBIG:
    case EDQUOT: return Error(translatable("core", "%1 cannot be written: the disk is full."), file);
    default:
        return Error(translatable("core", "%1 cannot be written: %2."), file,
                     std::generic_category().message(code));
    }
}

}  // namespace dotwire
