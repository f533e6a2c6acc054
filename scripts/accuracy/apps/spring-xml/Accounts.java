package bank;

public interface Accounts {
    int deposit(int amount);
}
