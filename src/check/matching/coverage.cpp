#include "check/matching/coverage.hpp"

namespace rasterscope {
namespace {

using TableRole = FactTable::Role;

/// What an answer has of one table.
struct Progress {
    std::map<std::uint32_t, unsigned> stated{};    ///< by row
    std::map<std::uint32_t, std::size_t> claims{}; ///< the first that speaks of each row
    bool is_tabled = false;
    bool has_stating_column = false;
    std::size_t rows_stated = 0;

    /// A table of only decision values, say, is held to no more than that.
    bool has(std::uint32_t row) const {
        const auto found = stated.find(row);
        return found != stated.end() && (found->second == states_row || (is_tabled && !has_stating_column));
    }
};

std::uint32_t column_stating(const FactTable& table, unsigned parts) {
    const auto found = std::find_if(table.columns.begin(), table.columns.end(),
                                    [&](const FactColumn& column) { return column.states == parts; });
    return static_cast<std::uint32_t>(found == table.columns.end() ? 0 : found - table.columns.begin());
}

class CoverageFinder {
public:
    explicit CoverageFinder(const Ledger& ledger)
        : ledger_(ledger), book_(ledger.book), progress_(book_.facts.tables.size()) {
        for (std::size_t i = 0; i < ledger.matches.size(); ++i)
            if (const std::optional<Match>& match = ledger.matches[i]) {
                Progress& table = progress_[match->spot.table];
                const unsigned states = match->ends_cell ? book_.column(match->spot).states : states_nothing;
                table.stated[match->spot.row] |= states;
                table.is_tabled = table.is_tabled || match->is_tabled;
                table.has_stating_column = table.has_stating_column || states != states_nothing;
                if (states != states_nothing)
                    table.claims.try_emplace(match->spot.row, i);
            }
        for (std::uint32_t t = 0; t < progress_.size(); ++t)
            if (book_.table(t).role == TableRole::piece ||
                (book_.table(t).walks && ledger.solution.trace.size() <= 2))
                add_points_stated_elsewhere(t);
            else if (book_.table(t).walks)
                add_pixels_stated_elsewhere(t);
        for (Progress& table : progress_)
            table.rows_stated = std::count_if(table.stated.begin(), table.stated.end(),
                                              [&](const auto& row) { return table.has(row.first); });
    }

    Coverage run() const {
        std::optional<std::uint32_t> furthest;
        std::optional<std::uint32_t> lacking_piece;
        bool has_pieces = false;
        for (std::uint32_t t = 0; t < progress_.size(); ++t) {
            const TableRole role = book_.table(t).role;
            const bool is_whole = !first_lacking(t);
            const bool is_answer = role == TableRole::answer ||
                                   (role == TableRole::working && progress_[t].is_tabled) ||
                                   (role == TableRole::opening && goes_no_further(t));
            if (is_answer && is_whole && progress_[t].rows_stated > 0)
                return {.lacking = wrong_start(t),
                        .omits_first_pixel =
                            book_.table(t).walks && !progress_[t].has(0) && progress_[t].is_tabled};
            has_pieces = has_pieces || role == TableRole::piece;
            if (role == TableRole::piece && !is_whole && !lacking_piece)
                lacking_piece = t;
            if (is_answer && !is_whole &&
                (!furthest || std::pair(progress_[t].rows_stated, book_.table(t).walks) >
                                  std::pair(progress_[*furthest].rows_stated, book_.table(*furthest).walks)))
                furthest = t;
        }
        if (has_pieces && !lacking_piece)
            return out_of_order(1).value_or(Coverage());
        if (furthest &&
            (!lacking_piece || (book_.table(*furthest).role == TableRole::working &&
                                progress_[*lacking_piece].rows_stated == 0)) &&
            (progress_[*furthest].rows_stated > 0 || !book_.facts.ruling))
            return lacking_in(*furthest);
        if (lacking_piece)
            return out_of_order(*lacking_piece).value_or(lacking_in(*lacking_piece));
        return {Mismatch{.row = 1,
                         .column = "the verdict",
                         .expected = book_.facts.ruling ? std::string(name_of(book_.facts.ruling->verdict))
                                                        : "no pixel"},
                true};
    }

private:
    /// Two ends and nothing else, the last first, are those of the reversed line.
    bool is_backwards(std::uint32_t piece) const {
        Amounts all;
        for (const Claim& claim :
             std::span(ledger_.answer.claims).first(std::min<std::size_t>(ledger_.answer.claims.size(), 5)))
            append(all, claim.values);
        return book_.table(piece).order == FactTable::Order::fixed && all.size() == 4 &&
               !book_.holds({piece, 0, 0}, {all[0], all[1]}) &&
               book_.holds({piece, 0, 0}, {all[2], all[3]}) && book_.holds({piece, 0, 1}, {all[0], all[1]});
    }

    /// A clipper's result is often only the last of its intersections, or of its stages.
    void add_points_stated_elsewhere(std::uint32_t piece) {
        constexpr std::size_t most_searched = 200;
        const FactTable& table = book_.table(piece);
        const auto column = column_stating(table, states_row);
        if (is_backwards(piece))
            return progress_[piece].stated.clear();
        for (std::size_t i = 0; i < ledger_.matches.size() && table.size <= most_searched; ++i) {
            const std::optional<Match>& match = ledger_.matches[i];
            if (!match || match->spot.table == piece ||
                (match->is_tabled && book_.table(match->spot.table).role == TableRole::working &&
                 progress_[match->spot.table].stated.size() > 1))
                continue;
            Amounts point = ledger_.expected_by(i, *match);
            if (point.size() == 1 && i > 0 && ledger_.matches[i - 1] &&
                ledger_.expected_by(i - 1, *ledger_.matches[i - 1]).size() == 1)
                point.insert(point.begin(), ledger_.expected_by(i - 1, *ledger_.matches[i - 1])[0]);
            const bool may_turn = ledger_.answer.claims[i].values.size() == 1 && point.size() == 2 &&
                                  book_.column(match->spot).name == "x";
            const bool is_loose = table.order == FactTable::Order::ring &&
                                  book_.table(match->spot.table).role == TableRole::given &&
                                  ledger_.answer.claims.size() <= table.size + 1;
            for (std::uint32_t row = 0; row < table.size && !is_loose; ++row)
                if (book_.holds({piece, column, row}, point) ||
                    (may_turn && book_.holds({piece, column, row}, {point[1], point[0]})))
                    progress_[piece].stated[row] = states_row;
        }
    }

    /// A line's ends are givens too, and a curve has several tables that agree for most of their
    /// length.
    void add_pixels_stated_elsewhere(std::uint32_t walk) {
        const FactTable& table = book_.table(walk);
        if (const std::vector<Claim>& all = ledger_.answer.claims;
            !all.empty() && ledger_.matches[0] && all[0].values.size() == 2 &&
            table.place(0) == Vec2(all[0].values[0].rough, all[0].values[1].rough)) {
            progress_[walk].stated[0] = states_row;
            progress_[walk].claims.try_emplace(0, 0);
        }
        const auto last = static_cast<std::uint32_t>(ledger_.solution.trace.size() - 1);
        const std::map<std::uint32_t, std::size_t>& claims = progress_[walk].claims;
        for (std::size_t i = claims.contains(last - 1) ? claims.at(last - 1) + 1 : SIZE_MAX;
             i < ledger_.matches.size(); ++i)
            if (const Amounts& values = ledger_.answer.claims[i].values;
                ledger_.matches[i] && values.size() == 2 &&
                table.place(last) == Vec2(values[0].rough, values[1].rough))
                progress_[walk].stated[last] = states_row;
        for (const std::optional<Match>& match : ledger_.matches) {
            if (!match || match->spot.table == walk || progress_[walk].stated.empty() ||
                book_.table(match->spot.table).role != TableRole::answer ||
                !is_among(book_.column(match->spot).name, "x|y|(x, y)"))
                continue;
            for (const std::uint32_t row : {match->spot.row, match->spot.row - 1})
                if (row < table.size &&
                    table.place(row) == book_.table(match->spot.table).place(match->spot.row))
                    progress_[walk].stated[row] |= book_.column(match->spot).states;
        }
    }

    /// An answer that is only as many points as the polygon has is meant for it, in its order.
    std::optional<Coverage> out_of_order(std::uint32_t piece) const {
        const FactTable& table = book_.table(piece);
        const std::vector<Claim>& claims = ledger_.answer.claims;
        const auto size = static_cast<std::uint32_t>(table.size);
        if (table.order != FactTable::Order::ring || claims.size() != size ||
            book_.table(piece + 1).role == TableRole::piece || piece != 1 ||
            !std::all_of(claims.begin(), claims.end(),
                         [](const Claim& claim) { return claim.values.size() == 2; }))
            return std::nullopt;
        std::optional<Coverage> found;
        for (std::uint32_t start = 0; start < size; ++start) {
            std::uint32_t i = 0;
            while (i < size && book_.holds({piece, 0, (start + i) % size}, claims[i].values))
                ++i;
            if (i == size)
                return std::nullopt;
            if (const Spot spot{piece, 0, (start + i) % size}; i > 0 && !found)
                found = {ledger_.explained(ledger_.mismatch_of(i, {.spot = spot, .row = i + 1}), spot)};
        }
        return found;
    }

    bool goes_no_further(std::uint32_t opening) const {
        for (std::size_t i = 0; i < ledger_.matches.size(); ++i)
            if (const std::optional<Match>& match = ledger_.matches[i];
                match && !ledger_.answer.claims[i].is_code &&
                book_.table(match->spot.table).role != TableRole::given &&
                (match->spot.table == opening ? !book_.table(opening).needs(match->spot.row)
                                              : book_.table(match->spot.table).role == TableRole::piece))
                return false;
        return true;
    }

    /// A line's first pixel is given, so only a bare list has to have it.
    bool may_omit_first(std::uint32_t t) const {
        const auto is_pixel = [](const std::optional<Match>& match) { return !match || match->row > 0; };
        const bool is_bare = std::all_of(
            ledger_.matches.begin(), ledger_.matches.end(), [&](const std::optional<Match>& match) {
                return is_pixel(match) && (!match || (match->spot.table == t &&
                                                      book_.column(match->spot).states != states_nothing));
            });
        return book_.table(t).walks &&
               (!is_bare || std::any_of(ledger_.answer.lines.begin(), ledger_.answer.lines.end(),
                                        [&](const AnswerLine& line) {
                                            const auto tokens = ledger_.answer.tokens_of(line);
                                            return std::any_of(
                                                tokens.begin(), tokens.end(), [](const AnswerToken& token) {
                                                    return token.is_word() && Subscripted(token.text).is_next;
                                                });
                                        }));
    }

    std::optional<std::uint32_t> first_lacking(std::uint32_t t) const {
        const FactTable& table = book_.table(t);
        const bool starts_late = table.walks && progress_[t].has(1) && may_omit_first(t);
        for (std::uint32_t row = starts_late ? 1 : 0; row < table.size; ++row)
            if (table.needs(row) && !progress_[t].has(row) &&
                !(row + 2 >= table.size && is_tabled_without_pixels(t)))
                return row;
        return std::nullopt;
    }

    /// Its last decision is about no pixel.
    bool is_tabled_without_pixels(std::uint32_t t) const {
        return book_.table(t).walks && progress_[t].is_tabled && !progress_[t].has_stating_column;
    }

    /// The point that was meant for a row that is lacking: the nearest of those that stand where it should,
    /// and match nothing for certain.
    std::optional<std::size_t> stray_point(Spot lacking) const {
        const FactTable& table = book_.table(lacking.table);
        const std::map<std::uint32_t, std::size_t>& rows = progress_[lacking.table].claims;
        const std::vector<Claim>& claims = ledger_.answer.claims;
        const Amounts& expected = book_.at(lacking);
        if (book_.column(lacking).kind != FactColumn::Kind::points || table.role == TableRole::working ||
            expected.size() != 2)
            return std::nullopt;
        const auto later = table.walks ? rows.upper_bound(lacking.row) : rows.end();
        const std::size_t end = later == rows.end() ? claims.size() : later->second + 1;
        std::size_t first = end;
        if (table.walks && rows.contains(lacking.row - 1))
            first = rows.at(lacking.row - 1) + 1;
        else
            while (first > 0 &&
                   (table.walks || (claims[first - 1].values.size() == 2 && end - first < table.size)))
                --first;
        const auto is_twice = [&](std::size_t i) {
            return i + 1 < end && claims[i + 1].link == Claim::Link::list &&
                   stand_for(claims[i].values, claims[i + 1].values);
        };
        std::pair<double, std::optional<std::size_t>> nearest{HUGE_VAL, std::nullopt};
        for (std::size_t i = first; i < end; ++i)
            if (claims[i].values.size() == 2 && !claims[i].is_supposed &&
                (ledger_.is_open(i) ||
                 (ledger_.matches[i] &&
                  ((!ledger_.matches[i]->is_certain && ledger_.matches[i]->spot.table != 0) || is_twice(i)))))
                nearest = std::min(nearest, {std::abs(claims[i].values[0].rough - expected[0].rough) +
                                                 std::abs(claims[i].values[1].rough - expected[1].rough),
                                             i});
        return nearest.first > 0 ? nearest.second : std::nullopt;
    }

    /// An answer may leave out the first pixel. A stray point before the second, and nearly the first, is
    /// a slip for it.
    std::optional<Mismatch> wrong_start(std::uint32_t t) const {
        const Spot start{t, column_stating(book_.table(t), states_row), 0};
        const std::optional<std::size_t> stray =
            book_.table(t).walks && !progress_[t].has(0) ? stray_point(start) : std::nullopt;
        const std::optional<Point> given =
            stray ? pixel_of(ledger_.answer.claims[*stray].values) : std::nullopt;
        if (!given || std::any_of(ledger_.answer.claims.begin(), ledger_.answer.claims.end(),
                                  [&](const Claim& claim) { return book_.holds(start, claim.values); }))
            return std::nullopt;
        const Point off = *given - pixel_of(book_.at(start)).value_or(*given);
        if ((off.x == 0) == (off.y == 0) || std::abs(off.x + off.y) > small_slip)
            return std::nullopt;
        return ledger_.explained(ledger_.mismatch_of(*stray, {.spot = start, .row = 1}), start);
    }

    Coverage lacking_in(std::uint32_t t) const {
        const FactTable& table = book_.table(t);
        const Progress& progress = progress_[t];
        const std::uint32_t row = *first_lacking(t);
        const unsigned stated = progress.stated.contains(row) ? progress.stated.at(row) : 0;
        const bool is_half = stated == states_x || stated == states_y;
        const Spot point{t, column_stating(table, states_row), row};
        const Spot spot{t, is_half ? column_stating(table, states_row - stated) : point.column, row};
        const auto later =
            table.order == FactTable::Order::fixed ? progress.claims.upper_bound(row) : progress.claims.end();
        const bool is_gap = later != progress.claims.end() && ledger_.matches[later->second]->is_certain &&
                            ledger_.matches[later->second]->row > 0;
        const bool goes_on = later != progress.claims.end() && std::next(later) != progress.claims.end();

        Mismatch mismatch{
            .row = progress.rows_stated + 1,
            .expected = ledger_.shown(book_.at(spot), book_.column(spot).kind == FactColumn::Kind::code),
            .expected_at = table.place ? table.place(row) : std::nullopt};
        if (table.role == TableRole::working)
            mismatch.expected =
                join(ledger_.solution.trace.size() > row && table.size == ledger_.solution.trace.size()
                         ? Show().cells(ledger_.solution.trace.row(row, Show()))
                         : std::vector{mismatch.expected},
                     ", ");
        if (table.role == TableRole::piece)
            mismatch.column = book_.column(spot).name;
        if (is_half && progress.claims.contains(row)) {
            const std::size_t claim = progress.claims.at(row);
            mismatch.row = ledger_.matches[claim]->row;
            mismatch.line = ledger_.answer.claims[claim].line;
            mismatch.column = book_.column(spot).name;
            mismatch.span = ledger_.answer.claims[claim].span;
        } else if (is_gap || goes_on) {
            // The row after the gap stands where this one should.
            Match match = *ledger_.matches[later->second];
            match.spot.row = row;
            mismatch = ledger_.mismatch_of(later->second, match);
        }
        const std::optional<std::size_t> stray = stray_point(point);
        if (stray)
            mismatch =
                ledger_.mismatch_of(*stray, {.spot = point, .row = static_cast<std::uint32_t>(mismatch.row)});
        return {ledger_.explained(mismatch, spot),
                !is_gap && !goes_on && !stray && !(is_half && later != progress.claims.end())};
    }

    const Ledger& ledger_;
    const FactBook& book_;
    std::vector<Progress> progress_;
};

} // namespace

Coverage coverage_of(const Ledger& ledger) {
    return ledger.is_complete ? Coverage() : CoverageFinder(ledger).run();
}

} // namespace rasterscope
