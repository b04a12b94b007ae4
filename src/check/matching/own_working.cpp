#include "check/matching/own_working.hpp"

#include "check/reading/amount.hpp"

namespace rasterscope {

std::set<StatePart> fresh_slips(const Recurrence& recurrence, const std::map<StatePart, Deviation>& stated) {
    std::set<StatePart> fresh;
    const auto first =
        std::find_if(stated.begin(), stated.end(), [](const auto& one) { return one.second.size != 0; });
    if (first == stated.end())
        return fresh;
    std::uint32_t row = first->first.first;
    for (Recurrence::State before = row > 0 ? recurrence.at(row - 1) : Recurrence::State();
         row <= stated.rbegin()->first.first; ++row) {
        const Recurrence::State right = recurrence.at(row);
        Recurrence::State now = right;
        for (std::size_t part = 0; part < now.size(); ++part) {
            const Rational worked = before.empty() ? right[part] : recurrence.next(row, before, now, part);
            const auto found = stated.find({row, part});
            now[part] = found == stated.end() ? worked : right[part] + found->second.size;
            if (found != stated.end() &&
                static_cast<double>(magnitude(now[part] - worked)) > found->second.give)
                fresh.insert(found->first);
            // No pixel can be worked from a number that is out of all range.
            if (magnitude(now[part] - right[part]) >
                (part < 2 ? Rational(1'000'000) : Rational(Wide{1} << 60, 1)))
                now[part] = right[part];
        }
        before = std::move(now);
    }
    return fresh;
}

} // namespace rasterscope
