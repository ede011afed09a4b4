#include "core/formats/battery/save_file.h"

#include "core/platform/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

bool backup_has_padding(const fs::path& save, const Header& header, const std::vector<u8>& padding) {
    const fs::path backup = save.string() + ".bak";
    return file_exists(backup) && layout_of(read_file(backup, largest_save_file), header).padding == padding;
}

}  // namespace

void SaveFile::load(Cartridge& cartridge, std::optional<WallTime> now, Notes& notes) {
    // Any other trouble, such as a folder that cannot be entered, may hide a save.
    if (std::error_code error; fs::status(path_, error).type() != fs::file_type::not_found) {
        import(cartridge, now, notes);
    }
}

void SaveFile::import(Cartridge& cartridge, std::optional<WallTime> now, Notes& notes) {
    const std::vector<u8> bytes = read_file(path_, largest_save_file);
    layout_ = layout_of(bytes, cartridge.header(), layout_.word_order);
    decode_battery_save(bytes, std::nullopt, loaded_.emplace(cartridge), layout_.word_order);
    if (decode_battery_save(bytes, now, cartridge, layout_.word_order) == SaveFit::Short && !bytes.empty()) {
        notes.emplace_back(
            translatable("core",
                         "%1 has only %2 of the %3 bytes that this cartridge keeps; the rest starts blank."),
            path_, bytes.size(), cartridge.ram().size());
    }
    if (cartridge.header().has_clock && layout_.footer_size == 0) {
        try {
            clock_file_ = ClockFile::load(path_, now, cartridge);
        } catch (const Error& error) {
            notes.push_back(error.message());
        }
    }
}

void SaveFile::store(const Cartridge& cartridge, WallTime now, Notes& notes) {
    check_writable(path_);
    std::vector<u8> bytes;
    encode_battery_save(cartridge, now, bytes, layout_);
    if (side_files_ == SideFiles::Written && clock_file_ && clock_file_->store(cartridge, now)) {
        bytes.resize(bytes.size() - clock_footer_size(cartridge.header()));
    }
    replace(bytes, notes);
}

void SaveFile::store(std::span<const u8> common, Notes& notes) {
    if (!loaded_) {
        check_writable(path_);
        replace(common, notes);
        return;
    }
    decode_battery_save(common, std::nullopt, *loaded_);
    const std::size_t footer_size = layout_of(common, loaded_->header()).footer_size;
    store(*loaded_, footer_size == 0 ? 0 : stamp_of(common.last(footer_size)), notes);
}

bool SaveFile::needs_copy(std::size_t new_size) const {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(path_, error);
    if (error || size == size_stored_) {
        return false;
    }
    if (size > new_size || layout_.incomplete) {
        return true;
    }
    // Data beyond the RAM stays, but may mean that this is the save of another game. One copy will do.
    return side_files_ == SideFiles::Written && loaded_ && !layout_.mirrored && !is_filler(layout_.padding) &&
           !backup_has_padding(path_, loaded_->header(), layout_.padding);
}

void SaveFile::replace(std::span<const u8> bytes, Notes& notes) {
    if (needs_copy(bytes.size())) {
        notes.emplace_back(
            translatable("core", "%1 held more than this cartridge keeps, so the original was copied to %2."),
            path_, back_up(path_, largest_save_file));
    }
    replace_file(path_, bytes);
    size_stored_ = bytes.size();
}

}  // namespace dotwire
