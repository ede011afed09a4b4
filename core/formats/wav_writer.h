#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "core/platform/file_handle.h"
#include "devices/sound.h"

namespace dotwire {

// Writes 16-bit stereo sound as it comes. Everything but the destructor throws Error.
class WavWriter {
public:
    explicit WavWriter(std::filesystem::path file, int sample_rate = nominal_sample_rate);
    WavWriter(const WavWriter&) = delete;
    WavWriter& operator=(const WavWriter&) = delete;
    ~WavWriter();

    // Throws once the format's 4 GiB, about six hours, are full.
    void append(std::span<const StereoSample> samples);
    // Makes the file whole as it stands. More may be appended afterwards.
    void flush();

private:
    std::vector<u8> header(u32 data_size) const;

    std::filesystem::path file_;
    FileHandle handle_;
    int sample_rate_;
    u32 data_size_ = 0;
    std::vector<u8> pending_;
};

}  // namespace dotwire
