#include "cli/save_order.h"

namespace dotwire::cli {

Parameter save_order_parameter(const std::string& suffix, WordOrder& order) {
    return {"--save-order" + suffix, "low-first|high-first",
            "Byte order of an MBC7's save: high-first from mGBA or VBA. Default: low-first",
            [&order](const std::string& text) {
                if (text != "low-first" && text != "high-first") {
                    throw UsageError("\"" + text + "\" is not low-first or high-first");
                }
                order = text == "low-first" ? WordOrder::LowFirst : WordOrder::HighFirst;
            }};
}

}  // namespace dotwire::cli
