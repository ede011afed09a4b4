#pragma once

#include "buffer.h"
#include "machine.h"

namespace dotwire::python {

// One run of many machines, which any number of threads can share. Each buffer has a row for each machine,
// or is empty if it is not wanted. A run of no frames only gathers.
class BatchStep {
public:
    BatchStep(std::vector<std::shared_ptr<Machine>> machines, std::int64_t frames, const py::object& buttons,
              const py::object& pictures, embed::PixelFormat format,
              const std::vector<std::pair<std::uint16_t, int>>& watched, const py::object& memory);

    // Takes machines until none is left. Call it without the interpreter's lock.
    void work();
    // Every work() returns after its present frame.
    void cancel() { cancelled_ = true; }

private:
    std::span<std::uint8_t> row(const Buffer& buffer, std::size_t index) const;
    void step(std::size_t index, const embed::Run& run);

    std::vector<std::shared_ptr<Machine>> machines_;
    std::int64_t frames_;
    Buffer buttons_;
    Buffer pictures_;
    embed::PixelFormat format_;
    std::vector<embed::Location> watched_;
    Buffer memory_;
    std::atomic<std::size_t> next_ = 0;
    std::atomic<bool> cancelled_ = false;
};

}  // namespace dotwire::python
