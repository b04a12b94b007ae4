#include "check/matching/sequence/tour.hpp"

namespace rasterscope {
namespace {

/// A beam search: after each claim, only the cheapest few tours go on.

class TourSearch {
public:
    TourSearch(const Ledger& ledger, std::size_t claims)
        : ledger_(ledger), is_long_(claims > 600), width_(is_long_     ? 3
                                                          : ledger.bar ? 6
                                                                       : 24) {}

    void advance(const Hints& hints) {
        for (Tour& tour : tours_)
            if (const std::optional<Spot> reached = hints.after_table) {
                tour.last = {*reached, 0, UINT32_MAX};
                // A table on lines of its own has gone on from wherever its threads were.
                std::erase_if(tour.threads, [&](const auto& one) {
                    return hints.skips_lines && one.second.spot.table == reached->table;
                });
            }
        std::vector<Tour> next;
        std::map<std::tuple<Spot, std::uint32_t, bool>, int> arrivals;
        for (const auto& [total, move, from] : cheapest_moves(hints)) {
            const Visit where = move.visit.value_or(from->last.value_or(Visit()));
            if (++arrivals[{where.spot, where.first, move.visit.has_value()}] <= (is_long_ ? 1 : 2))
                next.push_back(extended(*from, move, hints.thread));
            if (next.size() == width_)
                break;
        }
        tours_ = std::move(next);
    }

    bool has_slipped() const {
        return std::all_of(tours_.begin(), tours_.end(), [](const Tour& tour) { return tour.has_slipped; });
    }

    double least_cost() const { return tours_.front().cost; }
    const std::vector<RivalValue>& rivals() const { return rivals_; }

    std::vector<Move> best() const {
        std::vector<Move> path;
        for (std::uint32_t move = tours_.front().move; move != 0; move = moves_[move].parent)
            path.push_back(moves_[move]);
        std::reverse(path.begin(), path.end());
        return path;
    }

private:
    struct Offer {
        double total;
        Move move;
        const Tour* from;
    };

    /// A long answer is followed without a search wherever it runs on. After so many searches, a claim that
    /// does not is left unchecked, which keeps the time in step with the answer.
    std::vector<CandidateCell> candidates(const Hints& hints) {
        constexpr std::size_t most_searches = 2000;
        const std::optional<CandidateCell> next =
            is_long_ ? next_in_thread(ledger_, hints, tours_.front()) : std::nullopt;
        if (next && (next->distance == 0 || searches_ >= most_searches))
            return {*next};
        return searches_++ < most_searches ? candidates_for(ledger_, hints, tours_, is_long_)
                                           : std::vector<CandidateCell>();
    }

    std::vector<Offer> cheapest_moves(const Hints& hints) {
        const std::vector<CandidateCell> all = candidates(hints);
        const double margin = is_long_ ? 4.5 : 7;
        std::vector<Offer> offers;
        double least = HUGE_VAL;
        std::vector<Offer> rivals;
        for (const Tour& tour : tours_) {
            const NextMoves choice = moves_for(ledger_, hints, tour, all);
            for (const Move& move : choice.moves)
                if (const double total = tour.cost + move.cost; total <= least + margin) {
                    least = std::min(least, total);
                    offers.push_back({total, move, &tour});
                }
            for (const Move& move : choice.rivals)
                if (!ledger_.bar && tour.cost + move.cost <= least + cost::rival_margin)
                    rivals.push_back({tour.cost + move.cost, move, &tour});
        }
        for (const Offer& rival : rivals)
            if (rival.total <= least + cost::rival_margin)
                add_rival(hints.claim, *rival.move.visit, rival.total - least);
        std::erase_if(offers, [&](const Offer& offer) { return offer.total > least + margin; });
        std::stable_sort(offers.begin(), offers.end(),
                         [](const Offer& a, const Offer& b) { return a.total < b.total; });
        return offers;
    }

    void add_rival(std::size_t claim, const Visit& visit, double excess) {
        Amounts values = ledger_.expected_by(claim, {visit.spot, visit.first});
        for (auto other = rivals_.rbegin(); other != rivals_.rend() && other->claim == claim; ++other)
            if (stand_for(other->values, values)) {
                other->excess = std::min(other->excess, excess);
                return;
            }
        rivals_.push_back({claim, std::move(values), excess});
    }

    Tour extended(Tour tour, const Move& move, std::uint32_t thread) {
        constexpr std::size_t most_threads = 12;
        moves_.push_back(move);
        moves_.back().parent = std::exchange(tour.move, static_cast<std::uint32_t>(moves_.size() - 1));
        tour.cost += move.cost;
        tour.is_lost = move.getting_there > cost::again;
        tour.has_passed = !move.visit;
        tour.has_slipped = tour.has_slipped || !move.is_right;
        if (move.visit) {
            tour.last = move.visit;
            std::erase_if(tour.threads, [&](const auto& one) { return one.first == thread; });
            tour.threads.insert(tour.threads.begin(), {thread, *move.visit});
            tour.threads.resize(std::min(tour.threads.size(), most_threads));
        }
        return tour;
    }

    const Ledger& ledger_;
    bool is_long_;
    std::size_t width_;
    std::size_t searches_ = 0;
    std::vector<Tour> tours_{Tour()};
    std::deque<Move> moves_{Move()};
    std::vector<RivalValue> rivals_;
};

} // namespace

void match_sequence(Ledger& ledger) {
    std::vector<Hints> all = hints_of(ledger);
    TourSearch search(ledger, all.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        search.advance(all[i]);
        if (search.has_slipped() && ledger.is_fatal(ledger.answer.claims[all[i].claim].span.begin))
            all.resize(i + 1);
    }
    record_tour(ledger, all, search.best());
    ledger.tour_cost = search.least_cost();
    ledger.rivals = search.rivals();
    std::stable_sort(ledger.rivals.begin(), ledger.rivals.end(),
                     [](const RivalValue& a, const RivalValue& b) { return a.excess < b.excess; });
}

} // namespace rasterscope
