#pragma once

#include <pybind11/pybind11.h>

#include <cstdint>
#include <span>

namespace dotwire::python {

namespace py = pybind11;

// The bytes of any contiguous Python object, which cannot move while this exists. Arrays come this way too,
// so that the module works with every release of NumPy.
class Buffer {
public:
    enum Access { Read = PyBUF_SIMPLE, Write = PyBUF_WRITABLE };

    Buffer(const py::handle& object, Access access) {
        if (PyObject_GetBuffer(object.ptr(), &view_, access) != 0) {
            throw py::error_already_set();
        }
    }
    ~Buffer() { PyBuffer_Release(&view_); }
    Buffer(const Buffer&) = delete;
    Buffer& operator=(const Buffer&) = delete;

    std::span<std::uint8_t> bytes() const {
        return {static_cast<std::uint8_t*>(view_.buf), static_cast<std::size_t>(view_.len)};
    }

private:
    Py_buffer view_{};
};

template <typename Row>
py::bytes to_bytes(const Row& row) {
    return {reinterpret_cast<const char*>(row.data()), row.size() * sizeof(*row.data())};
}

}  // namespace dotwire::python
