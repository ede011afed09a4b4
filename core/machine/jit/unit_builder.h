#pragma once

#include "core/machine/jit/block_table.h"
#include "core/machine/jit/options.h"

namespace dotwire::jit {

// Decides what is compiled together, and analyses it. Allocates only when it is made.
class UnitBuilder {
public:
    // No block has an instruction at one of `traps`, which may be null.
    UnitBuilder(const BlockTable& table, const ModelTraits& model, const JitOptions& options,
                const AddressSet* traps);

    // The block at `address`, and those it leads to that the interpreter has also run often. It has
    // no blocks if the first instruction reaches the end of the page. Valid until the next call.
    Unit& build(const CodePage& page, u16 address);

private:
    void add_block(u16 address);
    void add_if_warm(u16 address);
    void analyse(Block& block) const;
    bool is_warm(u16 address) const;
    bool has_block(u16 address) const;

    const BlockTable& table_;
    const ModelTraits& model_;
    JitOptions options_;
    const AddressSet* traps_;
    Unit unit_;
};

}  // namespace dotwire::jit
