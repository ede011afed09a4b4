#include "core/platform/file_handle.h"

#include <unistd.h>

namespace dotwire {

FileHandle::~FileHandle() {
    if (*this) {
        ::close(handle_);
    }
}

bool FileHandle::seek_to_start() const {
    return ::lseek(handle_, 0, SEEK_SET) == 0;
}

bool FileHandle::seek_to_end() const {
    return ::lseek(handle_, 0, SEEK_END) >= 0;
}

}  // namespace dotwire
