#include "check/matching/sequence/tour.hpp"

#include <set>

namespace rasterscope {
namespace {

class CandidateFinder {
public:
    CandidateFinder(const Ledger& ledger, const Hints& hints)
        : book_(ledger.book), solution_(ledger.solution), hints_(hints),
          claim_(ledger.answer.claims[hints.claim]),
          width_(static_cast<std::uint32_t>(claim_.values.size())) {}

    std::vector<CandidateCell> run(const std::vector<Tour>& tours, bool is_long) {
        find_cells_due(tours);
        const std::vector<std::string> labels =
            hints_.image_of ? std::vector{std::string(1, static_cast<char>('a' + *hints_.image_of))}
                            : row_labels();
        for (std::uint32_t t = 0; t < book_.facts.tables.size(); ++t) {
            const std::vector<std::uint32_t> rows = rows_to_try(t, tours, is_long);
            std::vector<bool> picked(rows.size());
            std::transform(rows.begin(), rows.end(), picked.begin(),
                           [&](std::uint32_t row) { return book_.picks(t, row, labels); });
            for (std::uint32_t c = 0; c < book_.table(t).columns.size() && !rows.empty(); ++c) {
                if (is_ruled_out({t, c}))
                    continue;
                const double cost = column_cost({t, c});
                for (std::size_t i = 0; i < rows.size(); ++i)
                    add_cell({.spot = {t, c, rows[i]}, .cost = cost, .is_picked = picked[i]});
            }
        }
        // B' is the second point's image, and no other number.
        const auto is_elsewhere = [](const CandidateCell& one) { return !one.is_picked; };
        if (hints_.image_of && !std::all_of(found_.begin(), found_.end(), is_elsewhere))
            std::erase_if(found_, is_elsewhere);
        // If the last of them is wrong, it is the result that it misses, and no stage on the way.
        const auto is_missed_stage = [&](const CandidateCell& one) {
            return one.distance > 0 && !book_.table(one.spot.table).is_result();
        };
        if (hints_.image_of && hints_.is_last_image &&
            !std::all_of(found_.begin(), found_.end(), is_missed_stage))
            std::erase_if(found_, is_missed_stage);
        return std::move(found_);
    }

    /// Fills in how far the claim is from it.
    CandidateCell measured(CandidateCell one) const {
        if (book_.holds_at(one.spot, one.first, claim_.values) || book_.holds(one.spot, {}, claim_.or_number))
            return one;
        int differing = 0;
        for (std::size_t i = 0; i < width_; ++i) {
            const Amount& given = claim_.values[i];
            const Amount& expected = book_.at(one.spot)[one.first + i];
            if (given.stands_for(expected))
                continue;
            const double distance = std::abs(given.rough - expected.rough);
            one.distance += std::max(distance, 1e-9);
            one.is_near = ++differing == 1 && (distance <= small_slip + given.leeway || distance == 10 ||
                                               claim_.is_code || given.rough == -expected.rough);
        }
        return one;
    }

private:
    bool is_named(Spot spot) const {
        return book_.answers_to(spot, hints_.name) || book_.answers_to(spot, hints_.stem);
    }
    bool is_hinted(std::string_view called) const {
        return std::any_of(hints_.words.begin(), hints_.words.end(),
                           [&](const std::string& word) { return is_among(word, called); });
    }

    /// By the claim's kind and name.
    bool is_ruled_out(Spot spot) const {
        const FactColumn& column = book_.column(spot);
        const bool has_codes = column.kind == FactColumn::Kind::code || column.name.ends_with("code");
        const bool is_steps =
            book_.table(spot.table).role == FactTable::Role::working && !solution_.trace.draws;
        // Nothing that is worked out, as a sum of weighted points is, is a given point.
        const bool is_worked_out =
            hints_.is_image ||
            (width_ > 1 && spot.table != 0 && solution_.question.algorithm->recipe != nullptr &&
             std::any_of(claim_.working.begin(), claim_.working.end(),
                         [](const Formula& side) { return side.has("+*"); }));
        if (is_worked_out && book_.table(spot.table).role == FactTable::Role::given)
            return true;
        if (claim_.is_code) {
            // A clipper's steps have two outcodes in a row, so they could not tie one to its point.
            if (hints_.is_tied && is_steps && !solution_.question.drawn)
                return true;
            if (!has_codes)
                return !is_named(spot) || hints_.name.size() == 1;
            return !is_named(spot) && hints_.insists && is_among(hints_.name, "and|or");
        }
        if (width_ == 1)
            return ((has_codes || hints_.insists) && !is_named(spot)) ||
                   (spot.table == 0 && hints_.insists && column.kind == FactColumn::Kind::points);
        // They have each vertex several times over too, so that any list would be found there.
        const bool is_range =
            spot.table == 0 && column.kind == FactColumn::Kind::plain && book_.at(spot).size() == 2;
        return has_codes || (is_range && !is_named(spot)) ||
               (is_steps && hints_.list_length > 2 && !(column.is_derived && is_named(spot)));
    }

    /// x2 is not the x of row 2 in a table that has a column x2.
    bool has_better_namesake(Spot spot) const {
        const FactTable& table = book_.table(spot.table);
        return table.walks && !book_.answers_to(spot, hints_.name) &&
               std::any_of(table.columns.begin(), table.columns.end(),
                           [&](const FactColumn& other) { return other.name == hints_.name; });
    }

    double name_cost(Spot spot) const {
        constexpr double slight = 0.2;
        if (is_named(spot))
            return has_better_namesake(spot) ? cost::again : 0;
        const double against =
            (width_ > 1 && hints_.insists ? slight : 0) +
            (width_ > 1 && spot.table == 0 && hints_.name.size() > 2 ? cost::unusual : 0) +
            (is_among(book_.column(spot).name, "and|or") ? (hints_.end ? cost::against_label : cost::unusual)
                                                         : 0);
        if (hints_.is_in_list)
            return against;
        if (width_ > 1 || claim_.is_code)
            return against + (is_hinted(book_.column(spot).called) ? 0 : slight);
        return against + (hints_.name.empty() ? 1 : 2) * cost::unnamed;
    }

    double column_cost(Spot spot) const {
        const FactColumn& column = book_.column(spot);
        const FactTable& table = book_.table(spot.table);
        const bool is_other_shape = width_ <= 2 && (width_ == 1) == (column.kind == FactColumn::Kind::points);
        const int oddities =
            (is_other_shape ? 1 : 0) + (column.is_derived ? 1 : 0) + (column.convention ? 1 : 0);
        // Between equals, the table that the words name wins, and then the one that answers the question.
        const double role = table.is_result() ? 0 : table.role == FactTable::Role::working ? 0.15 : 0.05;
        return name_cost(spot) + oddities * cost::unusual + role -
               (!hints_.is_in_list && is_hinted(table.called) ? 0.6 : 0);
    }

    std::vector<std::string> row_labels() const {
        constexpr std::size_t most = 5;
        const bool is_bare_code = claim_.is_code && !claim_.is_named && !hints_.is_tied;
        std::vector<std::string> labels = is_bare_code ? std::vector<std::string>() : hints_.words;
        if (hints_.index && width_ == 1)
            labels.push_back(std::to_string(*hints_.index));
        labels.erase(labels.begin(),
                     labels.end() - static_cast<std::ptrdiff_t>(std::min(labels.size(), most)));
        return labels;
    }

    void find_cells_due(const std::vector<Tour>& tours) {
        for (const Tour& tour : tours)
            for (const auto& [thread, visit] : tour.threads)
                if (const auto [table, column, row] = visit.spot;
                    thread == hints_.thread || thread == tour.threads.front().first)
                    due_.insert(
                        {visit.spot,
                         {table, column, (row + 1) % static_cast<std::uint32_t>(book_.table(table).size)},
                         {table, column, row - 1}});
    }

    /// All the rows of a small table. Of a large one, its ends and those near a tour.
    std::vector<std::uint32_t> rows_to_try(std::uint32_t table, const std::vector<Tour>& tours,
                                           bool is_long) const {
        const auto size = static_cast<Coord>(book_.table(table).size);
        std::vector<std::uint32_t> rows;
        const auto add = [&](Coord first, Coord last) {
            for (Coord row = std::max<Coord>(first, 0); row <= std::min(last, size - 1); ++row)
                rows.push_back(static_cast<std::uint32_t>(row));
        };
        if (!is_long) {
            add(0, 60);
            add(size - 3, size - 1);
        } else if (const Tour& best = tours.front(); best.is_lost || !best.last || best.last->spot.row < 3) {
            add(0, 1);
        }
        for (const Tour& tour : tours)
            for (const auto& [thread, visit] : tour.threads)
                if (visit.spot.table == table)
                    add(Coord{visit.spot.row} - 1, Coord{visit.spot.row} + (is_long ? 1 : 3));
        std::sort(rows.begin(), rows.end());
        rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
        return rows;
    }

    void add_cell(CandidateCell cell) {
        const std::size_t size = book_.at(cell.spot).size();
        if (size == 1 && width_ > 1 && book_.holds(cell.spot, {}, claim_.or_number))
            found_.push_back(
                {.spot = cell.spot, .cost = cell.cost + cost::unnamed, .is_picked = cell.is_picked});
        // A visit has a bit for each number.
        for (; size % width_ == 0 && cell.first + width_ <= std::min<std::size_t>(size, 64);
             cell.first += width_) {
            const CandidateCell one = measured(cell);
            const bool is_first_point =
                one.spot.row < 2 && one.first == 0 && width_ == 2 && one.cost < 2 * cost::unusual;
            if (one.distance == 0 || one.is_near || one.is_picked || hints_.is_forced || is_first_point ||
                due_.contains(one.spot))
                found_.push_back(one);
        }
    }

    const FactBook& book_;
    const Solution& solution_;
    const Hints& hints_;
    const Claim& claim_;
    std::uint32_t width_;
    std::set<Spot> due_; ///< where some tour is bound for
    std::vector<CandidateCell> found_;
};

} // namespace

std::vector<CandidateCell> candidates_for(const Ledger& ledger, const Hints& hints,
                                          const std::vector<Tour>& tours, bool is_long) {
    return CandidateFinder(ledger, hints).run(tours, is_long);
}

std::optional<CandidateCell> next_in_thread(const Ledger& ledger, const Hints& hints, const Tour& tour) {
    const Visit* from = tour.last_in(hints.thread);
    if (from == nullptr || from->run < 3)
        return std::nullopt;
    const CandidateCell next =
        from->is_open(ledger.book) ? CandidateCell{from->spot, from->used} : CandidateCell{from->next()};
    if (next.first + ledger.answer.claims[hints.claim].values.size() > ledger.book.at(next.spot).size())
        return std::nullopt;
    return CandidateFinder(ledger, hints).measured(next);
}

} // namespace rasterscope
