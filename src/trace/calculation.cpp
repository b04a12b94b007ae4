#include "trace/calculation.hpp"

namespace rasterscope {

Trace trace_calculation(std::vector<Quantity> quantities, Names pseudocode, std::string setup) {
    const auto all = std::make_shared<const std::vector<Quantity>>(std::move(quantities));
    Trace trace{{"quantity", "x", "y", "z", "value"}, std::move(pseudocode)};
    trace.writes_after.resize(all->size());
    trace.draws = false;
    trace.setup = [text = std::move(setup)](const Show& /*show*/) { return text; };
    trace.row = [all](std::size_t step, const Show& /*show*/) {
        const Quantity& quantity = (*all)[step];
        Row row{quantity.name, {}, {}, {}, {}};
        std::copy(quantity.value.begin(), quantity.value.end(),
                  row.begin() + (quantity.value.size() == 1 ? 4 : 1));
        return row;
    };
    trace.explain = [all](std::size_t step, const Show& /*show*/) {
        const Quantity& quantity = (*all)[step];
        Explanation why{quantity.sentence, {quantity.line}, quantity.marks};
        if (!quantity.working.empty())
            why.working = {'`' + quantity.working + '`'};
        return why;
    };
    return trace;
}

} // namespace rasterscope
