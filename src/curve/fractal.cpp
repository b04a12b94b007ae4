#include "curve/fractal.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"

namespace rasterscope {

Coord checked_order(double order, Coord branches) {
    Coord most = 0;
    while (pieces_at(most + 1, branches) <= limits::fractal_pieces)
        ++most;
    if (order > static_cast<double>(most))
        fail("order {} is too large: the limit is {}, which has {} pieces", order, most,
             with_commas(pieces_at(most, branches)));
    return checked_whole(order, 0, most);
}

std::string route_to(Coord piece, Coord order, std::string_view parts) {
    std::string route;
    for (; order > 0; --order, piece /= std::ssize(parts))
        route.insert(route.begin(), parts[piece % std::ssize(parts)]);
    return route;
}

SideTable growth_table(Coord order, Coord branches, std::string_view measure, const Value& whole,
                       const Rational& ratio) {
    SideTable table{"By order", {"order", "pieces", measure}};
    Rational factor = 1;
    for (Coord n = 0; n <= order; ++n, factor = factor * ratio) {
        const auto* exact = std::get_if<Rational>(&whole);
        table.rows.push_back({n, pieces_at(n, branches),
                              exact != nullptr
                                  ? Value(*exact * factor)
                                  : Value(std::get<double>(whole) * static_cast<double>(factor))});
    }
    return table;
}

} // namespace rasterscope
