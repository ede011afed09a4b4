#include <fmt/core.h>

#include <memory>

#include "cli/command.h"
#include "core/formats/battery/save_file.h"
#include "core/formats/camera/photo_album.h"
#include "core/platform/file_io.h"
#include "core/text/plain_text.h"

namespace dotwire::cli {
namespace {

struct PhotoOptions {
    std::filesystem::path save;
    std::filesystem::path folder;
};

void export_photos_of(const PhotoOptions& options) {
    const auto photos = photos_in(read_file(options.save, largest_save_file));
    if (!photos) {
        throw std::runtime_error(options.save.string() +
                                 " is not a battery save with a Pocket Camera's album.");
    }
    if (photos->empty()) {
        print_note(options.save.string() + " has no photos.");
        return;
    }
    for (const auto& file : export_photos(*photos, options.folder, options.save.stem().string())) {
        fmt::print("{}\n", printable(file.string()));
    }
}

}  // namespace

Command export_photos_command() {
    const auto options = std::make_shared<PhotoOptions>();
    return {"export-photos",
            "Write the photos in a Pocket Camera's battery save as PNGs",
            {file_parameter("SAVE", "The battery save", options->save),
             file_parameter("FOLDER", "Where the photos go. No file there is overwritten", options->folder)},
            [options] { export_photos_of(*options); }};
}

}  // namespace dotwire::cli
